#pragma once

#include "text.h"

namespace qbqo {

/// A person's words: exactly as typed, or with what stands between dollar signs set as mathematics, in a small part of
/// TeX. Throws an InputError for what that part lacks.
Text userText(const QString& words, bool setsMathematics);

/// The same, for the screen, where words that cannot be set stand as they were typed.
Text userTextOrTyped(const QString& words, bool setsMathematics);

/// The name of the TeX command that gives this sign or Greek letter; empty when there is none.
QString texCommandFor(const QString& sign);

} // namespace qbqo
