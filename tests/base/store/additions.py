"""What users put into result files with h5py: `add FILE` puts it in, and `check FILE` finds it."""

import sys

import h5py
import numpy as np

ATTRIBUTES = {
    "ratio": 0.25,
    "small": np.int8(-3),
    "huge": np.uint64(2**64 - 1),
    "flag": True,
    "grid": np.arange(6.0).reshape(2, 3),
    "né": "Größe",
    "names": ["a", "bc"],
    "essay": np.bytes_(b"x" * 70000),
    "nothing": h5py.Empty("f4"),
    "effort": "a parameter of another job",
}
DATASETS: dict[str, np.ndarray] = {
    "floats": np.linspace(0, 1, 50),
    "lower": np.array([1.5], dtype="f4"),
    "buchstab/ratio": np.array([0.5, 0.25], dtype="f4"),
    "state/mine": np.arange(3),
    "a/b/c/matrix": np.eye(3, dtype="u1"),
    "records": np.array([(1, 2.5)], dtype=[("k", "i4"), ("x", "f8")]),
}
LABELLED = ["/", "buchstab", "buchstab/bound", "floats", "a/b"]


def add(f):
    for name, values in DATASETS.items():
        f[name] = values
    f["note"] = "checked by a reader"
    f.create_dataset("packed", data=np.arange(9999.0), compression="lzf")
    f.create_dataset("vast", (2**40,), "f8", chunks=(64,), maxshape=(None,))[7] = 1
    f.create_group("empty")
    f["type"] = np.dtype("f4")
    for name in LABELLED:
        f[name].attrs.update(ATTRIBUTES)
    f["soft"] = h5py.SoftLink("/buchstab/bound")
    f["dangling"] = h5py.SoftLink("/nowhere")
    f["external"] = h5py.ExternalLink("absent.h5", "/x")
    f["alias"] = f["buchstab/k"]
    f["a/loop"] = f["a"]
    f["buchstab/k"].make_scale("k")
    f["buchstab/bound"].dims[0].attach_scale(f["buchstab/k"])
    f.attrs["favourite"] = f["floats"].ref
    f.attrs["region"] = f["floats"].regionref[2:4]
    f.create_dataset("pointers", data=[f["a/b"].ref, h5py.Reference()], dtype=h5py.ref_dtype)
    f.id.set_comment(b"floats", b"a comment")


def equal(got, put):
    if isinstance(put, h5py.Empty):
        return got == put
    if isinstance(put, (str, list)):
        return np.array_equal(got, put) and not isinstance(got, bytes)
    return np.array_equal(got, put) and got.dtype == np.asarray(put).dtype


def check(f):
    for name, values in DATASETS.items():
        assert equal(f[name][...], values), name
    assert f["note"].asstr()[()] == "checked by a reader"
    assert f["packed"].compression == "lzf" and f["packed"][9998] == 9998
    assert f["vast"].shape == (2**40,) and f["vast"][7] == 1
    assert len(f["empty"]) == 0 and f["type"].dtype == np.dtype("f4")
    for name in LABELLED:
        for key, value in ATTRIBUTES.items():
            assert equal(f[name].attrs[key], value), (name, key)
    assert f.get("soft", getlink=True).path == "/buchstab/bound"
    assert f.get("dangling", getlink=True).path == "/nowhere"
    assert f.get("external", getlink=True).filename == "absent.h5"
    assert f["alias"] == f["buchstab/k"] and f["a/loop"] == f["a"]
    assert f["buchstab/bound"].dims[0]["k"] == f["buchstab/k"]
    assert h5py.h5ds.is_attached(f["buchstab/bound"].id, f["buchstab/k"].id, 0)
    assert f[f.attrs["favourite"]] == f["floats"]
    assert equal(f["floats"][f.attrs["region"]], DATASETS["floats"][2:4])
    assert f[f["pointers"][0]] == f["a/b"] and not f["pointers"][1]
    assert f.id.get_comment(b"floats") == b"a comment"


if __name__ == "__main__":
    mode = "r+" if sys.argv[1] == "add" else "r"
    with h5py.File(sys.argv[2], mode, libver=("v110", "latest")) as file:  # for the long attribute
        {"add": add, "check": check}[sys.argv[1]](file)
