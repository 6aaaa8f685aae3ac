#include "system.h"

#include <QAccessible>
#include <QFont>
#include <QGuiApplication>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

// It needs windows.h first.
#include <shellapi.h>

namespace qbqo {
namespace {

HANDLE handleOf(std::FILE* stream) {
    const int number = _fileno(stream);
    return number < 0 ? INVALID_HANDLE_VALUE : reinterpret_cast<HANDLE>(_get_osfhandle(number));
}

/// For the calls that write a path, or say how much room it needs. Empty on failure.
template <class Call>
std::wstring pathFrom(const Call& call) {
    std::wstring text(call(nullptr, 0), L'\0');
    const DWORD length = call(text.data(), static_cast<DWORD>(text.size()));
    text.resize(length < text.size() ? length : 0);
    return text;
}

/// The name behind links, short names and mapped drives. Empty where there is no such file or folder.
std::wstring finalNameOf(const std::filesystem::path& path) {
    const DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
    HANDLE file = CreateFileW(path.c_str(), 0, sharing, nullptr, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
    if (file == INVALID_HANDLE_VALUE)
        return {};
    std::wstring name =
        pathFrom([&](wchar_t* text, DWORD room) { return GetFinalPathNameByHandleW(file, text, room, 0); });
    CloseHandle(file);
    return name;
}

} // namespace

QString decodeName(std::string_view bytes) {
    return QString::fromUtf8(bytes.data(), std::ssize(bytes));
}

std::filesystem::path nativePath(const QString& name) {
    return name.toStdWString();
}

QString nameOf(const std::filesystem::path& path) {
    return QString::fromStdWString(path.native());
}

std::filesystem::path absolutePath(const std::filesystem::path& path) {
    return pathFrom([&](wchar_t* text, DWORD room) { return GetFullPathNameW(path.c_str(), room, text, nullptr); });
}

// Windows ignores the case of names.
std::filesystem::path resolvedPath(const std::filesystem::path& path) {
    const std::filesystem::path absolute = absolutePath(path);
    std::filesystem::path folder = finalNameOf(absolute.parent_path());
    if (folder.empty())
        folder = absolute.parent_path();
    return nativePath(nameOf(folder / absolute.filename()).toCaseFolded());
}

Stream openStream(const std::filesystem::path& path, const char* mode) {
    return Stream(_wfopen(path.c_str(), QString(mode).remove('x').toStdWString().c_str()));
}

// NUL, CON and named pipes are all under this prefix, once their names are absolute.
std::optional<Descriptor> descriptorAt(const std::filesystem::path& path) {
    return path.native().starts_with(LR"(\\.\)") ? std::optional(Descriptor{.isOwn = false}) : std::nullopt;
}

Stream shareDescriptor(int number) {
    return Stream(_fdopen(_dup(number), "wb"));
}

bool reachDisk(std::FILE* stream) {
    return _commit(_fileno(stream)) == 0;
}

bool isTerminal(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
}

bool writeToStream(std::FILE* stream, std::string_view bytes) {
    if (!isTerminal(stream))
        return bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size();
    const std::wstring text = decodeName(bytes).replace('\n', "\r\n").toStdWString();
    DWORD written = 0;
    return WriteConsoleW(handleOf(stream), text.data(), static_cast<DWORD>(text.size()), &written, nullptr) != 0;
}

QStringList processArguments(int, char**) {
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    QStringList words;
    for (int index = 0; index < count; ++index)
        words << QString::fromWCharArray(wide[index]);
    LocalFree(wide);
    return words;
}

void prepareStreams() {
    for (std::FILE* stream : {stdin, stdout, stderr}) {
        if (_fileno(stream) >= 0 && !isTerminal(stream))
            _setmode(_fileno(stream), _O_BINARY);
    }
}

void alertWithoutConsole(const QString& message) {
    if (GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN)
        MessageBoxW(nullptr, message.toStdWString().c_str(), L"qbqo", MB_ICONERROR);
}

QList<Shell> systemShells() {
    return {Shell::PowerShell, Shell::CommandPrompt};
}

// The offscreen platform knows no fonts here. FreeType sets text just as it does on Linux.
const char* platformForFonts() {
    return "windows:fontengine=freetype";
}

void chooseWindowPlatform() {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", platformForFonts());
}

// Qt would take whichever font comes first.
void substituteMissingSystemFont() {
    QFont::insertSubstitution(QGuiApplication::font().family(), "DejaVu Sans");
}

// The registry is no place for a whole document.
QSettings::Format settingsFormat() {
    return QSettings::IniFormat;
}

std::optional<bool> systemPrefersDark() {
    const QSettings theme(R"(HKEY_CURRENT_USER\Software\Microsoft\Windows\CurrentVersion\Themes\Personalize)",
                          QSettings::NativeFormat);
    return theme.value("AppsUseLightTheme", 1).toInt() == 0;
}

// Each of these makes Qt call UiaRaiseNotificationEvent. Before 6.8, only a value that changes to a string does.
void sayAloud(QObject& source, const QString& words) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    QAccessibleAnnouncementEvent event(&source, words);
#else
    QAccessibleValueChangeEvent event(&source, words);
#endif
    QAccessible::updateAccessibility(&event);
}

// Office looks for the second. Qt registers a type that it does not know under just that name.
QStringList pngClipboardTypes() {
    return {"image/png", "PNG"};
}

// Windows ends all other threads before it unloads the DLLs, and unloading Qt 6.4 can then hang for ever.
int finishProcess(int status) {
    std::fflush(nullptr);
    TerminateProcess(GetCurrentProcess(), status);
    return status;
}

} // namespace qbqo
