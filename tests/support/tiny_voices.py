"""Models with the inputs and the duration nodes of Piper and Kokoro. Each letter is a beep."""

import json
import string

import numpy as np
from onnx import TensorProto, helper, numpy_helper, save

SYMBOLS = "_^$ ,.?!“”" + string.ascii_lowercase + "əɡ\u0303"
PIPER_RATE, PIPER_HOP, KOKORO_HOP = 16_000, 160, 600
LETTER_FRAMES, MARK_FRAMES = 6, 2
IDS, FLOATS = TensorProto.INT64, TensorProto.FLOAT


def write_model(path, inputs, durations, hop, pad_level):
    """`durations` are the nodes that make `frames` of `predicted`."""
    levels = [pad_level, *(0.5 * (each.isalpha() or each == " ") for each in SYMBOLS[1:])]
    constants = {
        "lengths": np.float32([LETTER_FRAMES if s.isalpha() else MARK_FRAMES for s in SYMBOLS]),
        "levels": np.float32(levels),
        "beep": np.float32(np.sin(np.arange(hop) * np.pi / 10)),
        "flat": np.int64([-1]),
        "column": np.int64([-1, 1]),
        "second": np.int64([1]),
        "first": np.int64(0),
        "zero": np.float32(0),
        "one": np.float32(1),
    }
    steps = [
        ("Reshape", f"{next(iter(inputs))} flat", "ids", {}),
        ("Gather", "lengths ids", "predicted", {}),
        *durations,
        ("CumSum", "frames first", "ends", {}),
        ("ReduceMax", "ends", "total", {"keepdims": 0}),
        ("Range", "zero total one", "times", {}),
        ("Reshape", "times column", "rows", {}),
        ("Less", "rows ends", "before", {}),
        ("Cast", "before", "weights", {"to": FLOATS}),
        ("ArgMax", "weights", "places", {"axis": 1}),
        ("Gather", "ids places", "said", {}),
        ("Gather", "levels said", "loudness", {}),
        ("Mul", "loudness beep", "output", {}),
    ]
    graph = helper.make_graph(
        [helper.make_node(op, reads.split(), [name], **rest) for op, reads, name, rest in steps],
        "tiny",
        [helper.make_tensor_value_info(name, kind, None) for name, kind in inputs.items()],
        [helper.make_tensor_value_info("output", FLOATS, None)],
        [numpy_helper.from_array(value, name) for name, value in constants.items()],
    )
    path.parent.mkdir(parents=True, exist_ok=True)
    save(helper.make_model(graph, ir_version=8, opset_imports=[helper.make_opsetid("", 15)]), path)


def write_piper(folder, **changes):
    """It never pauses by itself, since its pad is as loud as a letter."""
    path = folder / "fr_FR-tiny-low.onnx"
    durations = [
        ("Gather", "scales second", "scale", {}),
        ("Mul", "predicted scale", "scaled", {}),
        ("Ceil", "scaled", "frames", {}),
    ]
    inputs = {"input": IDS, "input_lengths": IDS, "scales": FLOATS}
    write_model(path, inputs, durations, PIPER_HOP, pad_level=0.5)
    config = {
        "audio": {"sample_rate": PIPER_RATE},
        "espeak": {"voice": "fr"},
        "phoneme_id_map": {symbol: [number] for number, symbol in enumerate(SYMBOLS)},
    }
    path.with_suffix(".onnx.json").write_text(json.dumps(config | changes))
    return path


def write_kokoro(folder, *voices):
    """The layout of the Hub's repository."""
    durations = [("Div", "predicted speed", "scaled", {}), ("Round", "scaled", "frames", {})]
    inputs = {"input_ids": IDS, "style": FLOATS, "speed": FLOATS}
    write_model(folder / "onnx/model.onnx", inputs, durations, KOKORO_HOP, pad_level=0)
    vocabulary = {symbol: number for number, symbol in enumerate(SYMBOLS) if number >= 2}
    (folder / "tokenizer.json").write_text(json.dumps({"model": {"vocab": vocabulary}}))
    (folder / "voices").mkdir()
    for voice in voices:
        np.arange(510, dtype="<f4").repeat(256).tofile(folder / f"voices/{voice}.bin")
    return folder


def silences(samples, sample_rate, least_ms=40):
    """The start and the length of each, in milliseconds."""
    edges = np.flatnonzero(np.diff(np.concatenate([[False], samples == 0, [False]])))
    runs = 1000 * edges.reshape(-1, 2) / sample_rate
    return [(start, end - start) for start, end in runs.tolist() if end - start >= least_ms]
