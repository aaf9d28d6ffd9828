"""What the bundle runs."""

import multiprocessing

from structrel_gui.cli import program

if __name__ == "__main__":
    multiprocessing.freeze_support()  # a worker is this same program
    program()
