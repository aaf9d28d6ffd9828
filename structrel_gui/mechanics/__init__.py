"""Equilibrium, elastic and plastic analysis. Knows no probability."""
