#pragma once

// How the shells of Windows read a line, written from their documentation, and words that try them.

#include <QStringList>

#include <random>

namespace qbqo::test {

/// By Microsoft's rules for CommandLineToArgvW.
QStringList splitAsWindows(const QString& line);

/// What cmd.exe leaves of a line. Empty where it would expand a variable, redirect, or start another command.
QString afterCommandPrompt(const QString& line);

/// The words of a line of PowerShell that has only bare words and strings in single quotation marks.
QStringList splitAsPowerShell(const QString& line);

QStringList awkwardWords();
QString randomAwkwardWord(std::mt19937& random);

} // namespace qbqo::test
