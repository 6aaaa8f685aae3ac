#pragma once

#include "table.h"

namespace qbqo::reader {

/// The text with its comments, prompts, colour codes and table rules turned into spaces. Lines keep their numbers.
/// A comment that holds what looks like data gets a note.
std::string withoutDecoration(std::string_view given, Source& source);

/// The same for LaTeX, where only % starts a comment.
std::string withoutLatexComments(std::string_view given, Source& source);

/// Turns a stretch into spaces, but for its line ends.
void blank(std::string& text, std::size_t from, std::size_t to);

} // namespace qbqo::reader
