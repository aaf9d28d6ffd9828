"""Files and text that go in and out."""
