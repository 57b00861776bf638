"""The steps of a worked solution, each as blocks."""
