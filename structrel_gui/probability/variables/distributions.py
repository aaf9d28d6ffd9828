"""The families of distributions, each as a map x(u) from a standard normal variable.

Every map is written in the tail that it serves, through log Φ, so it keeps its digits out to |u| = 37. Parameters
may be arrays, so that one object serves all the variables of its family. SciPy's distributions have neither the
derivatives of that map nor a way to set one by its moments.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar, Self

import numpy as np
import scipy
from scipy import special
from scipy.special import gammaln, log_ndtr, ndtr, ndtri

from ...arrays import Floats
from ...model.message import Message
from ..normal import FARTHEST, TINY, between, density

_LOG_ROOT_TAU = 0.5 * math.log(math.tau)

Value = Any  # a float, or an array of them


class Unreachable(ValueError):
    """No member of the family has these moments or parameters. The text is a predicate: ``needs a positive mean``."""


@dataclass(frozen=True)
class Distribution:
    first: Value
    second: Value
    low: Value = -math.inf
    high: Value = math.inf

    title: ClassVar[str]
    parameter_names: ClassVar[tuple[str, str]]

    @classmethod
    def with_moments(cls, mean: float, deviation: float, low: float, high: float) -> Self:
        """Only the families with bounds read ``low`` and ``high``."""
        raise NotImplementedError

    def moments(self) -> tuple[float, float]:
        raise NotImplementedError

    def at(self, u: Floats) -> Floats:
        """x = F⁻¹(Φ(u))."""
        raise NotImplementedError

    def log_density(self, x: Floats) -> tuple[Floats, Floats]:
        """log f, and its slope in x, inside the support."""
        raise NotImplementedError

    def expansion(self, u: Floats) -> tuple[Floats, Floats, Floats]:
        """x, dx/du = φ(u)/f(x), and d²x/du²."""
        x = self.at(u)
        with np.errstate(all="ignore"):  # at the very edge of a support the density is 0 or ∞
            log_f, score = self.log_density(x)
            slope = np.exp(-0.5 * u * u - _LOG_ROOT_TAU - log_f)
            bend = -slope * (u + slope * score)
        return x, np.where(np.isfinite(slope), slope, 0.0), np.where(np.isfinite(bend), bend, 0.0)

    def fractile(self, probability: float) -> float:
        return float(self.at(np.array(ndtri(probability))))


class Normal(Distribution):
    title = "Normal"
    parameter_names = ("μ", "σ")

    @classmethod
    def with_moments(cls, mean: float, deviation: float, low: float, high: float) -> Self:
        return cls(mean, deviation)

    def moments(self) -> tuple[float, float]:
        return self.first, self.second

    def at(self, u: Floats) -> Value:
        return self.first + self.second * u

    def log_density(self, x: Floats) -> tuple[Floats, Floats]:
        z = (x - self.first) / self.second
        return -0.5 * z * z - _LOG_ROOT_TAU - np.log(self.second), -z / self.second

    def expansion(self, u: Floats) -> tuple[Floats, Floats, Floats]:
        return self.at(u), self.second + 0 * u, 0 * u


class Lognormal(Distribution):
    title = "Lognormal"
    parameter_names = ("Mean of ln", "Deviation of ln")

    @classmethod
    def with_moments(cls, mean: float, deviation: float, low: float, high: float) -> Self:
        variance = math.log1p(_cov(mean, deviation) ** 2)
        return cls(math.log(mean) - variance / 2, math.sqrt(variance), 0.0)

    def moments(self) -> tuple[float, float]:
        mean = math.exp(self.first + self.second**2 / 2)
        return mean, mean * math.sqrt(math.expm1(self.second**2))

    def at(self, u: Floats) -> Value:
        return np.exp(self.first + self.second * u)

    def log_density(self, x: Floats) -> tuple[Floats, Floats]:
        z = (np.log(x) - self.first) / self.second
        return -0.5 * z * z - _LOG_ROOT_TAU - np.log(self.second * x), -(1 + z / self.second) / x

    def expansion(self, u: Floats) -> tuple[Floats, Floats, Floats]:
        x = self.at(u)
        slope = self.second * x
        return x, slope, self.second * slope


class Gumbel(Distribution):
    title = "Gumbel (maxima)"
    parameter_names = ("Location", "Scale")
    _side: ClassVar[int] = 1

    @classmethod
    def with_moments(cls, mean: float, deviation: float, low: float, high: float) -> Self:
        scale = deviation * math.sqrt(6) / math.pi
        return cls(mean - cls._side * np.euler_gamma * scale, scale)

    def moments(self) -> tuple[float, float]:
        return self.first + self._side * np.euler_gamma * self.second, self.second * math.pi / math.sqrt(6)

    def at(self, u: Floats) -> Value:
        return self.first - self._side * self.second * np.log(-log_ndtr(self._side * u))

    def log_density(self, x: Floats) -> tuple[Floats, Floats]:
        z = self._side * (x - self.first) / self.second
        return -z - np.exp(-z) - np.log(self.second), self._side * np.expm1(-z) / self.second


class GumbelMinima(Gumbel):
    title = "Gumbel (minima)"
    _side = -1


class Weibull(Distribution):
    title = "Weibull"
    parameter_names = ("Scale", "Shape")
    _side: ClassVar[int] = 1  # Fréchet is Weibull with a negative shape

    @classmethod
    def with_moments(cls, mean: float, deviation: float, low: float, high: float) -> Self:
        wanted = math.log1p(_cov(mean, deviation) ** 2)
        # Solved for 1/shape. Below 1e-5 the gamma functions cancel, and the Gumbel limit is exact enough.
        inverse = math.sqrt(6 * wanted) / math.pi
        if inverse > 1e-5:
            greatest = 30.0 if cls._side > 0 else 0.5 - 1e-12  # Fréchet has no deviation at a shape of 2
            inverse = _root(lambda trial: cls._log_moment_ratio(trial) - wanted, 1e-6, greatest)
        return cls(mean / math.gamma(1 + cls._side * inverse), 1 / inverse, 0.0)

    @classmethod
    def _log_moment_ratio(cls, inverse_shape: float) -> float:
        return float(gammaln(1 + 2 * cls._side * inverse_shape) - 2 * gammaln(1 + cls._side * inverse_shape))

    def moments(self) -> tuple[float, float]:
        if self._side < 0 and self.second <= 2:
            raise Unreachable("needs a shape above 2 to have a deviation")
        mean = self.first * math.gamma(1 + self._side / self.second)
        return mean, mean * math.sqrt(math.expm1(self._log_moment_ratio(1 / self.second)))

    def at(self, u: Floats) -> Value:
        return self.first * (-log_ndtr(-self._side * u)) ** (self._side / self.second)

    def log_density(self, x: Floats) -> tuple[Floats, Floats]:
        power = self._side * self.second
        log_t = power * np.log(x / self.first)
        return np.log(self.second / x) + log_t - np.exp(log_t), (power * -np.expm1(log_t) - 1) / x


class Frechet(Weibull):
    title = "Fréchet"
    _side = -1


class Gamma(Distribution):
    title = "Gamma"
    parameter_names = ("Scale", "Shape")

    @classmethod
    def with_moments(cls, mean: float, deviation: float, low: float, high: float) -> Self:
        return cls(deviation * _cov(mean, deviation), (mean / deviation) ** 2, 0.0)

    def moments(self) -> tuple[float, float]:
        return self.first * self.second, self.first * math.sqrt(self.second)

    def at(self, u: Floats) -> Value:
        return self.first * _by_tail(u, special.gammaincinv, special.gammainccinv, self.second)

    def log_density(self, x: Floats) -> tuple[Floats, Floats]:
        t = x / self.first
        return self.second * np.log(t) - t - gammaln(self.second) - np.log(x), (self.second - 1 - t) / x


class Exponential(Distribution):
    title = "Exponential"
    parameter_names = ("Least value", "Scale")

    @classmethod
    def with_moments(cls, mean: float, deviation: float, low: float, high: float) -> Self:
        return cls(mean - deviation, deviation, mean - deviation)

    def moments(self) -> tuple[float, float]:
        return self.first + self.second, self.second

    def at(self, u: Floats) -> Value:
        return self.first - self.second * log_ndtr(-u)

    def log_density(self, x: Floats) -> tuple[Floats, Floats]:
        return (self.first - x) / self.second - np.log(self.second), 0 * x - 1 / self.second


class Uniform(Distribution):
    title = "Uniform"
    parameter_names = ("Least value", "Greatest value")

    @classmethod
    def with_moments(cls, mean: float, deviation: float, low: float, high: float) -> Self:
        least = mean - math.sqrt(3) * deviation
        greatest = mean + math.sqrt(3) * deviation
        return cls(least, greatest, least, greatest)

    def moments(self) -> tuple[float, float]:
        return (self.first + self.second) / 2, (self.second - self.first) / math.sqrt(12)

    def at(self, u: Floats) -> Value:
        tail = (self.second - self.first) * ndtr(-np.abs(u))
        return np.where(u < 0, self.first + tail, self.second - tail)

    def log_density(self, x: Floats) -> tuple[Floats, Floats]:
        return 0 * x - np.log(self.second - self.first), 0 * x


class Beta(Distribution):
    title = "Beta"
    parameter_names = ("Shape p", "Shape q")

    @classmethod
    def with_moments(cls, mean: float, deviation: float, low: float, high: float) -> Self:
        if not -math.inf < low < mean < high < math.inf:
            raise Unreachable("needs a lower and an upper bound with the mean between them")
        room = (mean - low) * (high - mean)
        if deviation**2 >= room:
            raise Unreachable(Message("needs a deviation below {limit:.4g} within its bounds", limit=math.sqrt(room)))
        total = room / deviation**2 - 1
        share = (mean - low) / (high - low)
        return cls(total * share, total * (1 - share), low, high)

    def moments(self) -> tuple[float, float]:
        if min(self.first, self.second) <= 0:
            raise Unreachable("needs positive shapes")
        total = self.first + self.second
        width = self.high - self.low
        return self.low + width * self.first / total, width * math.sqrt(self.first * self.second / (total + 1)) / total

    def at(self, u: Floats) -> Value:
        shapes = np.where(u < 0, self.first, self.second), np.where(u < 0, self.second, self.first)
        tail = (self.high - self.low) * np.nan_to_num(special.betaincinv(*shapes, ndtr(-np.abs(u))))
        return np.where(u < 0, self.low + tail, self.high - tail)

    def log_density(self, x: Floats) -> tuple[Floats, Floats]:
        above = x - self.low
        below = self.high - x
        p = self.first - 1
        q = self.second - 1
        scale = special.betaln(self.first, self.second) + (p + q + 1) * np.log(self.high - self.low)
        return special.xlogy(p, above) + special.xlogy(q, below) - scale, p / above - q / below


class TruncatedNormal(Distribution):
    """Its mean and deviation are those after the truncation; its parameters are those before."""

    title = "Truncated normal"
    parameter_names = ("μ, untruncated", "σ, untruncated")

    @classmethod
    def with_moments(cls, mean: float, deviation: float, low: float, high: float) -> Self:
        if not low < mean < high:
            raise Unreachable("needs its mean between its bounds")
        ends = (low - mean) / deviation, (high - mean) / deviation

        def misfit(guess: Floats) -> Floats:
            """For a guess of (μ/σ, ln σ), with the wanted mean as 0 and the wanted deviation as 1."""
            sigma = math.exp(guess[1])
            return np.subtract(cls(guess[0] * sigma, sigma, *ends).moments(), (0, 1))

        fit = scipy.optimize.least_squares(
            misfit, (0.0, 0.1), bounds=((-20, -1), (20, 4)), xtol=1e-14, ftol=1e-14, gtol=1e-14
        )
        if np.abs(fit.fun).max() > 1e-6:
            raise Unreachable("needs a smaller deviation, or wider bounds")
        spread = deviation * math.exp(fit.x[1])
        return cls(mean + fit.x[0] * spread, spread, low, high)

    def _ends(self) -> tuple[Floats, Floats, Floats]:
        """The bounds in deviations from μ, and the probability between them."""
        start = np.clip((self.low - self.first) / self.second, -FARTHEST, FARTHEST)
        end = np.clip((self.high - self.first) / self.second, -FARTHEST, FARTHEST)
        return start, end, np.maximum(between(start, end), TINY)

    def moments(self) -> tuple[float, float]:
        start, end, mass = self._ends()
        shift = float((density(start) - density(end)) / mass)
        variance = 1 + float((start * density(start) - end * density(end)) / mass) - shift**2
        return self.first + self.second * shift, self.second * math.sqrt(max(variance, 0.0))

    def at(self, u: Floats) -> Value:
        start, end, mass = self._ends()
        below = ndtr(start) + ndtr(u) * mass
        above = ndtr(-end) + ndtr(-u) * mass
        z = np.where(below < above, 1, -1) * ndtri(np.minimum(below, above))
        return np.clip(self.first + self.second * z, self.low, self.high)

    def log_density(self, x: Floats) -> tuple[Floats, Floats]:
        log_f, score = Normal(self.first, self.second).log_density(x)
        return log_f - np.log(self._ends()[2]), score


FAMILIES: dict[str, type[Distribution]] = {
    "normal": Normal,
    "lognormal": Lognormal,
    "gumbel": Gumbel,
    "gumbel-min": GumbelMinima,
    "weibull": Weibull,
    "frechet": Frechet,
    "gamma": Gamma,
    "exponential": Exponential,
    "uniform": Uniform,
    "beta": Beta,
    "truncated-normal": TruncatedNormal,
}


def _cov(mean: float, deviation: float) -> float:
    if mean <= 0:
        raise Unreachable("needs a positive mean")
    if deviation > 20 * mean:
        raise Unreachable("needs a c.o.v. of at most 20")
    return deviation / mean


def _root(function: Callable[[float], float], low: float, high: float) -> float:
    """By bisection, since the import of SciPy's solvers takes longer than the analysis of a small frame."""
    is_rising = function(high) > function(low)
    while low < (middle := (low + high) / 2) < high:
        low, high = (low, middle) if (function(middle) > 0) == is_rising else (middle, high)
    return middle


def _by_tail(u: Floats, lower: Callable[..., Floats], upper: Callable[..., Floats], shape: Value) -> Floats:
    """Each inverse is costly, so it is taken only where it is the accurate one."""
    u, shape = np.broadcast_arrays(u, shape)
    result = np.empty(u.shape)
    tail = ndtr(-np.abs(u))
    for inverse, side in ((lower, u < 0), (upper, u >= 0)):
        result[side] = inverse(shape[side], np.asarray(tail)[side])
    return result
