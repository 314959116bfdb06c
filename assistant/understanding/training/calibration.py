"""How much each model's score is worth, learnt on phrases that neither has seen."""

import numpy as np
from scipy.optimize import minimize
from sklearn.linear_model import LogisticRegression

from assistant.understanding.classifier import FLAG, Blend, head_columns, softmax
from assistant.understanding.linear import Scores
from assistant.understanding.training.examples import UNKNOWN, Examples

# With too few phrases to fit a curve, the linear model alone decides, at its own margin.
_UNFITTED = [3.0, 0.0, 0.0]


def fit_blend(held_out: Examples, linear: Scores, encoder: Scores) -> Blend:
    scores = np.stack([linear, encoder], axis=-1)
    blend = np.zeros((len(held_out.outputs), 3))
    for head, labels in head_columns(held_out.outputs).items():
        columns = list(labels.values())
        if head == FLAG:
            # A sign has too few cases for a curve of its own: the signs share one.
            for shared in (columns[:1], columns[1:2], columns[2:]):
                blend[shared] = _fit_flag(scores[:, shared].reshape(-1, 2), held_out.targets[:, shared].ravel())
        else:
            blend[columns, :2] = _fit_choice(scores[:, columns], held_out.targets[:, columns])
    rounded = blend.round(3).T.tolist()
    return Blend(linear=rounded[0], encoder=rounded[1], bias=rounded[2])


def _fit_flag(scores: np.ndarray, targets: np.ndarray) -> list[float]:
    known = targets != UNKNOWN
    if len(set(targets[known])) < 2:
        return _UNFITTED
    curve = LogisticRegression(C=10).fit(scores[known], targets[known])
    return [*curve.coef_[0], curve.intercept_[0]]


def _fit_choice(scores: np.ndarray, targets: np.ndarray) -> list[float]:
    known = targets[:, 0] != UNKNOWN
    scores, right = scores[known], targets[known] == 1

    def surprise(weights: np.ndarray) -> float:
        return float(-np.log(softmax(scores @ weights)[right] + 1e-9).mean())

    return list(minimize(surprise, np.array([3.0, 0.0]), bounds=[(0, 20), (0, 5)]).x)
