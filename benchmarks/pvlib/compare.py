"""Times one design in pvlib and in Sunrow, and checks that they agree.

Usage: python3 compare.py benchmarks.jar [fixed|sloped|parcel|modern|priced]...
It needs pvlib 0.15.3 or newer, and by default compares all five.

pvlib gets every advantage: daylight steps only, sun positions, air mass and diffuse reflection
worked out beforehand, plain arrays, and no cables, transformer or costs. Fixed rows get no ground
light, and trackers pvlib's cheapest bifacial model. Sunrow's time includes the ground, cables and
transformer, but not what its simulator prepares once: sun positions, the Perez sky, diffuse
reflection, the module's fitted power, and trackers' diffuse factors at a series of pitches.
"""

import json
import statistics
import sys
import time
from abc import ABC, abstractmethod
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pvlib import atmosphere, iam, irradiance, pvsystem, shading, temperature, tracking
from pvlib.bifacial import infinite_sheds
from pvlib.bifacial.utils import vf_row_sky_2d_integ

from jmh import java, sunrow_microseconds

Array = NDArray[np.float64]

FACING = 0  # The equator, from Salto.
CELLS_PER_TIER = 20  # Half-cut modules of 60 cells, in portrait.
INVERTER_EFFICIENCY = 0.98
MAX_ROTATION = 55
ALBEDO = 0.2
YEARS = np.arange(30)
ROUNDS = 3


class Peer(ABC):
    """One of Sunrow's benchmarks, put together from pvlib's functions."""

    tolerance_percent: float
    """How far the yearly energies may differ, given how alike the two models are."""

    def __init__(self, work: dict[str, Any]) -> None:
        self.work = work
        columns = np.ascontiguousarray(np.array(work["steps"]).T)
        self.zenith, self.azimuth, self.extra, self.dni, self.dhi, self.air, self.sunrow = columns
        self.airmass = atmosphere.get_relative_airmass(self.zenith)
        thermal_v = work["ideality"] * work["cells"] * 8.617333262e-5 * 298.15
        diode_v = np.array([work["isc"] * work["series"], work["voc"]])
        self.photo, self.saturation = np.linalg.solve(
            np.column_stack([np.ones(2), -np.expm1(diode_v / thermal_v)]),
            np.array([work["isc"], 0]) + diode_v / work["shunt"],
        )

    def max_power_point(self, front: Array, light: Array) -> tuple[Array, Array]:
        """DC kW for each kWp, and a module's voltage. Only the front's light warms the cells."""
        work = self.work
        cell = temperature.pvsyst_cell(front, self.air, module_efficiency=work["efficiency"])
        curve = pvsystem.calcparams_pvsyst(
            light, cell, work["isc_per_k"], work["ideality"], work["ideality_per_k"], self.photo,
            self.saturation, work["shunt"], work["dark_shunt"], work["series"], work["cells"],
        )
        point = pvsystem.max_power_point(*curve, method="newton")
        return point["p_mp"] / work["nameplate"], point["v_mp"]

    @abstractmethod
    def power(self, scale: float) -> Array:
        """AC kW for each kWp, with the design's tilt or pitch multiplied by a scale."""

    def figure(self, scale: float) -> float:
        """What is timed."""
        return float(self.power(scale).sum())

    def microseconds(self) -> float:
        """The median over 100 designs."""
        # Once a block this large has been freed, glibc keeps NumPy's temporary arrays in its heap.
        # Otherwise it maps each anew, which makes the bifacial model several times slower.
        np.empty(30_000_000, dtype=np.uint8)
        times = []
        for scale in np.linspace(0.9, 1.5, 100):
            start = time.perf_counter()
            self.figure(scale)
            times.append(1e6 * (time.perf_counter() - start))
        return statistics.median(times)


class FixedRows(Peer):
    """Sunrow's model of fixed, monofacial rows, on ground that may fall the way they face.

    A parcel's benches come already sorted into classes of slope, and share one inverter.
    """

    tolerance_percent = 0.2

    def __init__(self, work: dict[str, Any]) -> None:
        super().__init__(work)
        self.tilts = np.arange(0.0, 45, 5)
        self.sky_iam = iam.marion_diffuse("physical", self.tilts)["sky"]

    def lights(self, tilt: float) -> list[Array]:
        """W/m² that the cells can use, on each class of slopes."""
        sun = (self.zenith, self.azimuth)
        sky = irradiance.perez(
            tilt, FACING, self.dhi, self.dni, self.extra, *sun, self.airmass,
            return_components=True,
        )
        cos = np.maximum(irradiance.aoi_projection(tilt, FACING, *sun), 0)
        beam = (self.dni * cos + sky["poa_circumsolar"]) * iam.physical(np.degrees(np.arccos(cos)))
        diffuse = sky["poa_isotropic"] + sky["poa_horizon"]
        return [
            self.amid_rows(beam, diffuse, tilt, slope, inner)
            for slope, _, inner in self.work["slopes"]
        ]

    def amid_rows(
        self, beam: Array, diffuse: Array, tilt: float, slope: float, inner: float
    ) -> Array:
        """What is left of an open plane's light where a share of the rows has one in front."""
        gcr, strips, sun = self.work["gcr"], self.work["strips"], (self.zenith, self.azimuth)
        cells = CELLS_PER_TIER * self.work["tiers"] / strips
        entered = strips * shading.shaded_fraction1d(
            *sun, FACING - 90, tilt, collector_width=gcr, pitch=1, cross_axis_slope=slope
        )
        lost = (np.floor(entered) + np.minimum(entered % 1 * cells, 1)) / strips
        # From the slope's plane the rows stand on level ground. What they then see beyond an
        # open plane's view is ground, not sky.
        sky_view = vf_row_sky_2d_integ(tilt - slope, gcr * np.cos(np.radians(slope)))
        unmasked = min(1, sky_view / np.cos(np.radians(tilt) / 2) ** 2)
        passed = (1 - inner + inner * unmasked) * np.interp(tilt, self.tilts, self.sky_iam)
        light: Array = beam * (1 - inner * lost) + diffuse * passed
        return np.maximum(light, 0.01)

    def power(self, scale: float) -> Array:
        dc = sum(
            share * self.max_power_point(light, light)[0]
            for light, (_, share, _) in zip(
                self.lights(scale * self.work["tilt"]), self.work["slopes"]
            )
        )
        ac: Array = np.minimum(INVERTER_EFFICIENCY * dc, 1 / self.work["dc_ac"])
        return ac


class Trackers(Peer):
    """Bifacial trackers as infinite sheds under a Hay-Davies sky, where Sunrow has Perez's."""

    tolerance_percent = 1

    def __init__(self, work: dict[str, Any]) -> None:
        super().__init__(work)
        self.ghi = self.dhi + self.dni * np.cos(np.radians(self.zenith))
        self.curve_volts = [volts for volts, _, _ in work["curves"]]
        self.curves = [
            (np.append(work["threshold"], np.divide(loads, efficiencies)), np.append(0, loads))
            for _, loads, efficiencies in work["curves"]
        ]

    def modules(self, scale: float) -> tuple[Array, Array]:
        """The maximum power point."""
        work, sun = self.work, (self.zenith, self.azimuth)
        gcr = work["gcr"] / scale
        face = tracking.singleaxis(*sun, max_angle=MAX_ROTATION, gcr=gcr)
        light = infinite_sheds.get_irradiance(
            face["surface_tilt"], face["surface_azimuth"], *sun, gcr, work["height"],
            scale * work["pitch"], self.ghi, self.dhi, self.dni, ALBEDO, "haydavies", self.extra,
            iam_front=iam.physical(face["aoi"]),
        )
        front = np.maximum(light["poa_front"], 0.01)
        return self.max_power_point(front, front + work["bifaciality"] * light["poa_back"])

    def meter(self, dc: Array, volts: Array) -> Array:
        """AC kW for each kWp, after the inverters' curves and the export limit."""
        work = self.work
        load, string_v = work["dc_ac"] * dc, work["in_series"] * volts
        ac = sum(
            np.interp(string_v, self.curve_volts, weights) * np.interp(load, *curve)
            for weights, curve in zip(np.eye(len(self.curves)), self.curves)
        )
        exported: Array = np.minimum(ac / work["dc_ac"], work["export"])
        return exported

    def power(self, scale: float) -> Array:
        return self.meter(*self.modules(scale))


class PricedTrackers(Trackers):
    """Their discounted revenue. Four states of ageing are simulated, and the years interpolated."""

    def __init__(self, work: dict[str, Any]) -> None:
        super().__init__(work)
        self.prices = 48 * np.where(np.abs(self.azimuth - FACING) < 70, 0.6, 1.2)

    def figure(self, scale: float) -> float:
        dc, volts = self.modules(scale)
        shares = 1 - 0.0045 * YEARS
        states = np.linspace(shares[-1], 1, 4)
        revenues = [self.meter(state * dc, volts) @ self.prices for state in states]
        return float(np.interp(shares, states, revenues) @ 1.07 ** -(YEARS + 1.0))


# Each case's peer, the kind of plant, and the arguments that select Sunrow's benchmark.
CASES: dict[str, tuple[type[Peer], str, list[str]]] = {
    "fixed": (FixedRows, "FIXED", ["DesignYear", "-p", "kind=FIXED"]),
    "sloped": (FixedRows, "SLOPED", ["DesignYear", "-p", "kind=SLOPED"]),
    "parcel": (FixedRows, "PLACED", ["PlacedBenchmark"]),
    "modern": (Trackers, "MODERN", ["DesignYear", "-p", "kind=MODERN"]),
    "priced": (PricedTrackers, "MODERN", ["PricedBenchmark.npv"]),
}


def compare(jar: str, case: str) -> None:
    make, kind, benchmark = CASES[case]
    peer = make(json.loads(java("-cp", jar, "io.github.sunrow.benchmarks.PeerInputs", kind)))
    theirs = peer.power(1)
    off = 100 * (peer.sunrow - theirs) / theirs.mean()
    rms = np.sqrt(np.mean(off**2))
    print(f"{case}, {len(off)} hours: bias {off.mean():+.3f} %, hourly RMS {rms:.3f} %")
    if not abs(off.mean()) < peer.tolerance_percent:
        sys.exit("The two disagree, so their times cannot be compared.")
    ratios = []
    for _ in range(ROUNDS):
        ours, pvlibs = sunrow_microseconds(jar, benchmark), peer.microseconds()
        ratios.append(pvlibs / ours)
        print(f"Sunrow {ours:.1f} µs, pvlib {pvlibs:.0f} µs")
    print(f"Median ratio: {statistics.median(ratios):.0f}")


if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(CASES):
        sys.exit(__doc__)
    for name in sys.argv[2:] or CASES:
        compare(sys.argv[1], name)
