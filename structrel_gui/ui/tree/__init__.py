"""The failure tree: its graph, its folding and its viewer."""
