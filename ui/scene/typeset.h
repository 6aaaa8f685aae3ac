#pragma once

#include "text.h"

#include <QFont>
#include <QPolygonF>

namespace qbqo {

struct Font {
    QString family;
    double size = 0;

    Font scaled(double factor) const { return {family, size * factor}; }
    double lineHeight() const { return 1.35 * size; }
};

/// Text is measured and drawn unhinted at this size, then scaled, so that it is as wide in every format.
constexpr int referenceSize = 100;
QFont referenceFont(const QString& family, const Run& run);

struct PlacedRun {
    Run run;
    double left = 0;
    double drop = 0; ///< Below the baseline.
    double size = 0;
};

/// The bar of a fraction, a line over some letters, or the sign of a root.
struct PlacedRule {
    QPolygonF points; ///< From the start of the baseline.
    double width = 0;
};

struct SetText {
    std::vector<PlacedRun> runs; ///< None of them has parts.
    std::vector<PlacedRule> rules;
    double width = 0;
};

/// A superscript that directly follows a subscript, or the reverse, stands over it.
SetText typeset(const Text& text, const Font& font);
double widthOf(const Text& text, const Font& font);

/// About how far the ink reaches above the baseline, and below it.
std::pair<double, double> reachOf(const SetText& set);

/// Cut at the end, with an ellipsis, where it is too wide.
Text elided(Text text, const Font& font, double width);

/// Broken at spaces and line ends, and inside a word only when that is too wide alone.
std::vector<Text> wrapped(const Text& text, const Font& font, double width);

/// Loads the fonts that lie beside the program, as on Windows and in a macOS bundle. The system may have none of them.
void addBundledFonts();

} // namespace qbqo
