"""Files written whole or not at all, and never over what is the user's."""
