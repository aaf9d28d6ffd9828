"""``python -m structrel_gui`` is the ``structrel`` command."""

from .cli import program

if __name__ == "__main__":
    program()
