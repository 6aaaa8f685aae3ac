#pragma once

#include "table.h"

namespace qbqo::reader {

/// The text with its comments, prompts, colour codes and table rules turned into spaces. Lines keep their numbers.
/// A comment that holds what looks like data gets a note.
std::string withoutDecoration(std::string_view given, Source& source);

/// Blanks C's directives, and R's prompt +. Both stay until equations are read, where a + carries a sum on.
void blankWhatOnlyEquationsNeed(std::string& text);

/// As withoutDecoration() for LaTeX, where only % starts a comment.
std::string withoutLatexComments(std::string_view given, Source& source);

/// Turns a stretch into spaces, but for its line ends.
void blank(std::string& text, std::size_t from, std::size_t to);

} // namespace qbqo::reader
