"""One linear SVM for each output."""

from collections import Counter

import numpy as np
from scipy import sparse
from sklearn.svm import LinearSVC

from assistant.understanding.linear import WEIGHT_STEP, LinearModel, Vectoriser, features
from assistant.understanding.training.examples import UNKNOWN, Examples

_SMALLEST_WEIGHT = 0.03


def fit_linear(examples: Examples) -> LinearModel:
    vectoriser = _fit_vectoriser(examples.texts)
    rows, values = zip(*map(vectoriser, examples.texts), strict=True)
    starts = np.cumsum([0, *map(len, rows)])
    matrix = sparse.csr_matrix((np.concatenate(values), np.concatenate(rows), starts), dtype=np.float64)
    columns, bias = [], []
    known, labelled = np.ones(len(rows), dtype=bool), matrix
    for targets in examples.targets.T:
        # The outputs of one head are known for the same phrases: cutting the matrix once is enough.
        if not np.array_equal(known, targets != UNKNOWN):
            known = targets != UNKNOWN
            labelled = matrix[known]
        if len(set(targets[known])) < 2:
            weights, intercept = np.zeros(matrix.shape[1]), -2.0
        else:
            svm = LinearSVC(C=0.7, tol=0.05, dual=True, random_state=0).fit(labelled, targets[known])
            weights, intercept = svm.coef_[0], svm.intercept_[0]
        steps = np.where(abs(weights) < _SMALLEST_WEIGHT, 0, weights / WEIGHT_STEP).round().clip(-127, 127)
        columns.append(sparse.csr_matrix(steps.astype(np.int8)))
        bias.append(intercept)
    table = sparse.vstack(columns).T.tocsr()
    return LinearModel(vectoriser, table.indptr, table.indices.astype(np.int16), table.data, np.array(bias, np.float32))


def _fit_vectoriser(texts: list[str]) -> Vectoriser:
    counts = Counter(feature for text in texts for feature in set(features(text)))
    kept = sorted(feature for feature, count in counts.items() if count > 1)
    idf = np.log((1 + len(texts)) / (1 + np.array([counts[feature] for feature in kept]))) + 1
    return Vectoriser({feature: row for row, feature in enumerate(kept)}, idf.astype(np.float32))
