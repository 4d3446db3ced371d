"""The build, and the code that boots the app in the browser's worker."""
