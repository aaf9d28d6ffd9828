"""``python -m structrel_gui`` is the ``structrel`` command."""

import sys

from .cli import main

sys.exit(main())
