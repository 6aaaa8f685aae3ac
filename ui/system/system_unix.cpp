#include "system.h"

#include <QAccessible>
#include <QRegularExpression>

#include <csignal>
#include <span>
#include <unistd.h>

namespace qbqo {

namespace {

constexpr char16_t escapedByteBase = 0xDC00;

} // namespace

QString decodeName(std::string_view bytes) {
    QString name;
    while (!bytes.empty()) {
        const auto lead = static_cast<unsigned char>(bytes.front());
        const std::string_view sequence = bytes.substr(0, std::max(1, std::countl_one(lead)));
        // Behind a letter, so that a byte-order mark is kept as the character that it is.
        const QByteArray guarded = 'x' + QByteArray(sequence.data(), std::ssize(sequence));
        if (QString::fromUtf8(guarded).toUtf8() == guarded) {
            name += QString::fromUtf8(guarded).mid(1);
            bytes.remove_prefix(sequence.size());
        } else {
            name += QChar(escapedByteBase + lead);
            bytes.remove_prefix(1);
        }
    }
    return name;
}

std::filesystem::path nativePath(const QString& name) {
    std::string bytes;
    for (qsizetype i = 0; i < name.size(); ++i) {
        const qsizetype units = name[i].isHighSurrogate() ? 2 : 1;
        if (name[i].isLowSurrogate())
            bytes += static_cast<char>(name[i].unicode() - escapedByteBase);
        else
            bytes += name.mid(i, units).toStdString();
        i += units - 1;
    }
    return bytes;
}

QString nameOf(const std::filesystem::path& path) {
    return decodeName(path.native());
}

std::filesystem::path absolutePath(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::absolute(path, ignored);
}

std::filesystem::path resolvedPath(const std::filesystem::path& path) {
    std::error_code failure;
    const std::filesystem::path resolved = std::filesystem::weakly_canonical(path, failure);
    return failure ? path : resolved;
}

Stream openStream(const std::filesystem::path& path, const char* mode) {
    return Stream(std::fopen(path.c_str(), mode));
}

std::optional<Descriptor> descriptorAt(const std::filesystem::path& path) {
    static const QRegularExpression pattern(R"(^/(?:dev|proc/(\d+)(?:/task/\d+)?)/fd/(\d+)$)");
    std::error_code ignored;
    const auto match = pattern.match(nameOf(std::filesystem::canonical(path.parent_path(), ignored) / path.filename()));
    if (!match.hasMatch())
        return std::nullopt;
    return Descriptor{match.captured(2).toInt(), match.captured(1).isEmpty() || match.captured(1).toInt() == getpid()};
}

Stream shareDescriptor(int number) {
    const int copy = dup(number);
    Stream stream(copy < 0 ? nullptr : fdopen(copy, "wb"));
    if (!stream && copy >= 0)
        close(copy);
    return stream;
}

bool reachDisk(std::FILE* stream) {
    return fsync(fileno(stream)) == 0;
}

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

bool writeToStream(std::FILE* stream, std::string_view bytes) {
    return bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size();
}

QStringList processArguments(int count, char** arguments) {
    QStringList words;
    for (const char* word : std::span(arguments, count))
        words << decodeName(word);
    return words;
}

void alertWithoutConsole(const QString&) {}

void prepareStreams() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

QList<Shell> systemShells() {
    return {Shell::Posix};
}

const char* platformForFonts() {
    return "offscreen";
}

void chooseWindowPlatform() {}

void substituteMissingSystemFont() {}

QSettings::Format settingsFormat() {
    return QSettings::NativeFormat;
}

std::optional<bool> systemPrefersDark() {
    return std::nullopt;
}

// Before 6.8, Qt has no event that reaches VoiceOver.
void sayAloud([[maybe_unused]] QObject& source, [[maybe_unused]] const QString& words) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    if (isMacOs) {
        QAccessibleAnnouncementEvent event(&source, words);
        QAccessible::updateAccessibility(&event);
    }
#endif
}

QStringList pngClipboardTypes() {
    return {"image/png"};
}

int finishProcess(int status) {
    return status;
}

} // namespace qbqo
