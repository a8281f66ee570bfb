"""Runs an ONNX file, and reads the durations that it computes but does not give out."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import onnx
import onnxruntime
from numpy.typing import NDArray

from troncon.voices.models.interface import Samples, VoiceError

_ONLY_FATAL_LOGS = 4  # any failure also comes as an exception


class Network:
    """`rounding` is the operator whose one node turns predicted durations into whole frames."""

    def __init__(self, path: str, rounding: str, threads: int | None) -> None:
        self._path = path
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads or 0
        options.log_severity_level = _ONLY_FATAL_LOGS
        try:
            data, self._outputs = _with_durations(path, rounding)
            self._session = onnxruntime.InferenceSession(data, options, ["CPUExecutionProvider"])
        except (VoiceError, OSError):
            raise
        except Exception as error:  # neither library has a base class for its errors
            raise VoiceError(f"{path}: not a usable ONNX model: {_first_line(error)}") from None
        self.inputs: list[str] = [each.name for each in self._session.get_inputs()]

    def run(self, inputs: Mapping[str, NDArray[Any]]) -> tuple[Samples, NDArray[np.int64]]:
        """The samples, and the first sample of each id, with the end of the last."""
        try:
            samples, frames = self._session.run(self._outputs, inputs)
        except Exception as error:
            raise VoiceError(f"{self._path}: the model failed: {_first_line(error)}") from None
        ends = np.cumsum(np.maximum(frames.ravel(), 1), dtype=np.int64)
        return samples.ravel().astype(np.float32), np.append(0, ends * samples.size // ends[-1])


def _with_durations(path: str, rounding: str) -> tuple[bytes, list[str]]:
    model = onnx.load(path, format="protobuf")
    found = [node.output[0] for node in model.graph.node if node.op_type == rounding]
    if len(found) != 1:
        raise VoiceError(
            f"{path}: not the model expected: its durations should be one {rounding} node, "
            f"and it has {len(found)}"
        )
    if all(output.name != found[0] for output in model.graph.output):
        model.graph.output.add().name = found[0]
    return model.SerializeToString(), [model.graph.output[0].name, found[0]]


def _first_line(error: Exception) -> str:
    return str(error).partition("\n")[0]
