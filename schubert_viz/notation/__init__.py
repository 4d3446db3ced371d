"""Text in and out. Nothing here evaluates what it reads."""
