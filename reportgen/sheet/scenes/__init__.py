"""What each figure of a sheet shows."""
