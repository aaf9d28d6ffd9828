"""Margins with a chosen correlation, and their exact probabilities by one-dimensional integrals."""

import numpy as np
from scipy import integrate
from scipy.stats import norm

from structrel_gui.probability.space import Planes


def equicorrelated(betas, rho):
    count = len(betas)
    return Planes(np.array(betas, float), np.column_stack([np.full(count, rho**0.5), (1 - rho) ** 0.5 * np.eye(count)]))


def pair(first, second, rho):
    return Planes(np.array([first, second], float), np.array([[1, 0], [rho, (1 - rho**2) ** 0.5]]))


def all_fail(betas, rho):
    def given(t):
        return norm.pdf(t) * np.prod(norm.sf((np.array(betas) - rho**0.5 * t) / (1 - rho) ** 0.5))

    return integrate.quad(given, -10, 14, points=range(-9, 14), epsabs=0, limit=200)[0]


def both_fail(first, second, rho):
    def given(t):
        return norm.pdf(t) * norm.sf((second - rho * t) / (1 - rho**2) ** 0.5)

    return integrate.quad(given, first, max(first, second, 0) + 9, epsabs=0, limit=200)[0]
