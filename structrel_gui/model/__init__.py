"""What the user drew: immutable data, pure edit functions and checks. No numerics."""
