"""Clutter leaves a count as it is or gets it refused, and never changes a figure."""

from intersection_capacity.engines.formats.count_files.reading import try_reading
from support.clutter import Cluttered
from support.vendor_forms import DAY, VendorCount

FILES = 40


def is_read(seed, folder):
    count = Cluttered(seed)
    reading = try_reading(count.file(folder))
    if not reading.problem:
        [found] = reading.counts
        assert [one.volumes for one in found.intervals] == count.volumes, (seed, count.applied)
        assert [one.minute for one in found.intervals] == count.minutes, (seed, count.applied)
        heavy = [sum(one.heavy.values()) for one in found.intervals]
        assert heavy == list(map(sum, count.trucks)), (seed, count.applied)
    return not reading.problem


def test_nine_in_ten_are_read_and_none_is_misread(tmp_path):
    read = sum(is_read(seed, tmp_path) for seed in range(FILES))
    print(f"{read} of {FILES} cluttered counts were read")
    assert read >= 0.9 * FILES


def is_read_whole(count, folder):
    reading, case = try_reading(count.file(folder)), (count.form, count.quirks)
    if not reading.problem:
        [found] = reading.counts
        assert [one.volumes for one in found.intervals] == count.volumes, case
        assert [one.heavy for one in found.intervals] == count.trucks, case
        starts = [(one.start.date(), one.minute) for one in found.intervals]
        assert starts == [(DAY, minute) for minute in count.minutes], case
        assert "harbo" in found.name.lower() and "lind" in found.name.lower(), case
        if {"peds", "ped sheet"} & count.quirks.keys():
            assert [one.pedestrians for one in found.intervals] == count.pedestrians, case
    return not reading.problem


def test_nine_in_ten_vendor_forms_are_read_with_all_that_they_hold(tmp_path):
    read = sum(is_read_whole(VendorCount.at_random(seed), tmp_path) for seed in range(FILES))
    print(f"{read} of {FILES} counts in vendors' forms were read")
    assert read >= 0.9 * FILES
