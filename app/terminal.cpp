#include "terminal.h"

#include "ui/system/files.h"
#include "ui/system/system.h"

#include <QElapsedTimer>
#include <QJsonDocument>

#include <mutex>

namespace qbqo {
namespace {

void writeToError(std::string_view text) {
    writeToStream(stderr, text);
    std::fflush(stderr);
}

class ProgressBar {
public:
    ProgressBar() { clock_.start(); }

    void draw(double fraction) {
        const std::scoped_lock lock(mutex_);
        if (clock_.elapsed() < nextDraw_)
            return;
        nextDraw_ = clock_.elapsed() + 100;
        const auto filled = static_cast<std::size_t>(fraction * width);
        writeToError(concat("\r[", std::string(filled, '#'), std::string(width - filled, ' '), "] ",
                            static_cast<int>(100 * fraction), "% "));
        drawn_ = true;
    }

    void clear() {
        if (std::exchange(drawn_, false))
            writeToError('\r' + std::string(width + 8, ' ') + '\r');
    }

private:
    static constexpr int width = 30;

    std::mutex mutex_;
    QElapsedTimer clock_;
    qint64 nextDraw_ = 300;
    bool drawn_ = false;
};

ProgressBar& bar() {
    static ProgressBar instance;
    return instance;
}

} // namespace

void print(const QString& text) {
    clearProgress();
    writeBytes("-", text.toUtf8());
}

void print(const QJsonObject& json) {
    print(QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n');
}

QString reportLine(const QString& name, const QString& value) {
    constexpr int nameWidth = 16;
    return name.leftJustified(nameWidth) + value + '\n';
}

void warn(const QString& text) {
    clearProgress();
    writeToError("qbqo: " + text.toStdString() + '\n');
}

void printNotes(const Notes& notes) {
    for (const std::string& note : notes)
        warn(qs(note));
}

Progress terminalProgress() {
    if (!isTerminal(stderr))
        return {};
    return Progress([&shown = bar()](double fraction) { shown.draw(std::clamp(fraction, 0.0, 1.0)); });
}

void clearProgress() {
    bar().clear();
}

} // namespace qbqo
