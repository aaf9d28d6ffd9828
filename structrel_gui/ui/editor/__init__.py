"""The canvas and its mouse tools."""
