import os

from hypothesis import settings

# Off screen the tests behave the same with or without a display, and never steal the focus.
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")
