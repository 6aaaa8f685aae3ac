#pragma once

#include "ui/model/snapshot.h"
#include "ui/model/timeline.h"
#include "ui/scene/text.h"

namespace qbqo {

/// With commas between them: all, or else the first few, an ellipsis and the last, in at most so many words.
QString numbersOf(const std::vector<int>& items, std::size_t most);

/// Sets are added by symmetric difference over GF(2). With odd p there is one round, in which they never meet.
QString sumSign(Prime p);

Text headingOf(const Snapshot& snapshot, const Moment& moment, bool concealed = false);

Text explanationOfBlocks(const Shape& shape, int coloured);

/// What happens at this stage of a round.
Text explanationOf(const Snapshot& snapshot, const Moment& moment);

/// The stage as a formula with its real members, in ever shorter forms. The set equation needs `step`.
std::vector<Text> formulasOf(const Snapshot& snapshot, const Moment& moment, const ColumnStep* step,
                             bool concealed = false);

/// One cell of a round's product as the sum of the k cells that it came from, in ever shorter forms.
std::vector<Text> formulasOfCell(const Snapshot& snapshot, int round, Cell cell);

/// The rule that a stage's formula is an instance of, in ever shorter forms.
std::vector<Text> generalRulesOf(const Snapshot& snapshot, Stage stage);

/// What one of the four closing steps does, with its real values.
Text closingWordsOf(const Snapshot& snapshot, const Moment& moment, Notation notation);

} // namespace qbqo
