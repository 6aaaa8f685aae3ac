#pragma once

// The typed forms of the small values in recipes and looks. Every reader throws an InputError for `option`.

#include "look.h"

namespace qbqo {

constexpr int maxCaptionLength = 2000;

/// The position of a name among the choices, whatever its case. The refusal lists them.
int parseChoice(const QString& text, const QStringList& choices, const QString& option);

/// Whole numbers parted by spaces or commas. Whoever knows the size sees that they suit it.
std::vector<int> parseIndices(const QString& text, const std::string& option);
Cell parseCell(const QString& text, const std::string& option);
Region parseRegion(const QString& text, const std::string& option);
WeightRange parseWeightRange(const QString& text);

/// The positions of a vector's ones, each once and in rising order.
std::vector<int> parseOnes(const QString& text);
Length parseWidth(const QString& text);
std::optional<QSize> parseAspect(const QString& text);
AxisRange parseAxisRange(const QString& text, const std::string& option);
bool parseYesOrNo(const QString& text, const QString& option);
double parseFontSize(const QString& text);
double parseShareOfMotion(const QString& text);
QString parseFont(const QString& text);
Palette parsePalette(const QString& text);

/// A person's own words, without the characters that no file can hold.
QString parsePlainText(const QString& text, const std::string& option, int mostCharacters = maxCaptionLength);

/// Names for compared matrices, each on one line. None may be empty.
QStringList parseLabels(const QStringList& typed);

QString textOf(Cell cell);
QString textOf(const AxisRange& range);
QString textOf(const Region& region);
QString textOf(const WeightRange& range);
QString textOf(const Palette& colours);

} // namespace qbqo
