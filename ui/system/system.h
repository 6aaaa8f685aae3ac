#pragma once

// What differs between operating systems. system_unix.cpp and system_windows.cpp each define all of it.

#include <QOperatingSystemVersion>
#include <QSettings>
#include <QString>
#include <QStringList>

#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>

namespace qbqo {

constexpr bool isMacOs = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::MacOS;

/// A file name is any bytes. Those that are not UTF-8 travel in a QString as lone surrogates, and come back intact.
QString decodeName(std::string_view bytes);
std::filesystem::path nativePath(const QString& name);
QString nameOf(const std::filesystem::path& path);

/// Use these, and not those of std::filesystem: MinGW's turn \\server\share into a folder of the present drive.
/// A resolved path is spelt alike for every name of one file, whether or not that exists yet.
std::filesystem::path absolutePath(const std::filesystem::path& path);
std::filesystem::path resolvedPath(const std::filesystem::path& path);

struct StreamCloser {
    void operator()(std::FILE* stream) const { std::fclose(stream); }
};
using Stream = std::unique_ptr<std::FILE, StreamCloser>;

/// Null on failure, with the cause in errno.
Stream openStream(const std::filesystem::path& path, const char* mode);

/// The number of the open descriptor that a path such as /dev/fd/3 stands for, in this process or another.
struct Descriptor {
    int number = 0;
    bool isOwn = true;
};
std::optional<Descriptor> descriptorAt(const std::filesystem::path& path);

/// Writes through a copy of a descriptor, at its own position. Null on failure.
Stream shareDescriptor(int number);

/// Waits until what was flushed is on the disk.
bool reachDisk(std::FILE* stream);

bool isTerminal(std::FILE* stream);

/// False on failure, with the cause in errno. A console gets the text that the bytes spell in UTF-8.
bool writeToStream(std::FILE* stream, std::string_view bytes);

/// The words of the command line, whatever their characters.
QStringList processArguments(int count, char** arguments);

/// Makes the standard streams pass bytes as they are. A closed pipe or a size limit then fails the write, which gets a
/// message, and does not kill the process.
void prepareStreams();

/// For a program that was started with no standard error to write to. It does nothing in any other.
void alertWithoutConsole(const QString& message);

enum class Shell { Posix, PowerShell, CommandPrompt };

/// Those into which people paste commands on this system, the most common first.
QList<Shell> systemShells();

/// The Qt platform that has fonts for figures, and needs no display.
const char* platformForFonts();

/// What a window needs, before its application is made and after.
void chooseWindowPlatform();
void substituteMissingSystemFont();

/// Where QSettings keeps its values.
QSettings::Format settingsFormat();

/// The system's own setting, where Qt 6.4 cannot read it; empty elsewhere.
std::optional<bool> systemPrefersDark();

/// Has a screen reader say the words, on a system where it would not read a notification that appears.
void sayAloud(QObject& source, const QString& words);

/// The names under which programs look for a PNG file on the clipboard.
QStringList pngClipboardTypes();

/// For main to return, once the application is destroyed. On Windows it ends the process there and then.
int finishProcess(int status);

} // namespace qbqo
