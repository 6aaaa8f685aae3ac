#include "processes.h"

#include "comparison.h"

#include <QImage>
#include <QImageReader>
#include <QProcess>
#include <QTemporaryDir>
#include <cstdio>

namespace qbqo::bench {
namespace {

bool succeeds(QProcess& process, const QStringList& command, const QByteArray& input = {}) {
    process.start(command.front(), command.mid(1));
    process.write(input);
    process.closeWriteChannel();
    return process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0;
}

void runQuietly(const QStringList& command) {
    QProcess process;
    process.setStandardOutputFile(QProcess::nullDevice());
    if (!succeeds(process, command))
        qFatal("%s failed", qPrintable(command.join(' ')));
}

QString python() {
    QProcess process;
    return succeeds(process, {"python3", "-c", "import numpy, matplotlib"}) ? "python3" : "/usr/bin/python3";
}

Sides againstNumpy() {
    const QStringList ours{QBQO_PROGRAM, "matrix", "--n", "32768", "--which", "binary", "--format", "pbm"};
    const QStringList peer{python(), QBQO_PEERS "/packed_numpy.py", "32768"};
    return {[=] { runQuietly(ours); }, [=] { runQuietly(peer); }, [=] { return outputOf(ours) == outputOf(peer); }};
}

// Shading by density and sampling give the same mean colour, and that is what can be compared at every size.
Sides againstMatplotlib(int n) {
    const auto folder = std::make_shared<QTemporaryDir>();
    const QStringList ours{QBQO_PROGRAM, "figure", "--n", QString::number(n), "-o", folder->filePath("ours.png")};
    const QStringList peer{python(), QBQO_PEERS "/matplotlib_pair.py", QString::number(n),
                           folder->filePath("peer.png")};
    const auto agree = [folder] {
        const QImage first(folder->filePath("ours.png"));
        const QImage second(folder->filePath("peer.png"));
        const auto redOfPatch = [](const QImage& image) {
            const QRect patch(image.width() / 8, image.height() / 2, image.width() / 10, image.height() / 5);
            return image.copy(patch)
                .convertToFormat(QImage::Format_RGB32)
                .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                .pixelColor(0, 0)
                .red();
        };
        return !first.isNull() && std::abs(first.width() - second.width()) <= 1 &&
               std::abs(redOfPatch(first) - redOfPatch(second)) < 12;
    };
    return {[=] { runQuietly(ours); }, [=] { runQuietly(peer); }, agree};
}

Sides panelsAgainstMatplotlib() {
    const auto folder = std::make_shared<QTemporaryDir>();
    const QStringList ours{QBQO_PROGRAM, "figure", "--n",          "256", "--view",
                           "forward",    "--vary", "rounds=1..12", "-o",  folder->filePath("ours.png")};
    const QStringList peer{python(), "-B", QBQO_PEERS "/matplotlib_panels.py", folder->filePath("peer.png")};
    const auto agree = [folder] {
        const auto shareOfRed = [&](const QString& name) {
            const QImage image(folder->filePath(name));
            std::map<QRgb, double> counts;
            for (int y = 0; y < image.height(); y += 3) {
                for (int x = 0; x < image.width(); x += 3)
                    ++counts[image.pixel(x, y)];
            }
            return counts[0xffe8262b] / (counts[0xffe8262b] + counts[0xff000000]);
        };
        return std::abs(shareOfRed("ours.png") - shareOfRed("peer.png")) < 0.03;
    };
    return {[=] { runQuietly(ours); }, [=] { runQuietly(peer); }, agree};
}

// The peer is told the size and the length of our film, and runs once.
Sides filmAgainstMatplotlib() {
    const auto folder = std::make_shared<QTemporaryDir>();
    const QString ourFilm = folder->filePath("ours.gif");
    const QString peerFilm = folder->filePath("peer.gif");
    const QStringList ours{QBQO_PROGRAM, "figure", "--example", "--view", "motion", "--after", "1", "-o", ourFilm};
    const auto measuresOf = [](const QString& film) {
        const QImageReader reader(film);
        return QStringList{QString::number(reader.size().width()), QString::number(reader.size().height()),
                           QString::number(reader.imageCount())};
    };
    const auto seconds = std::make_shared<double>();
    const auto peer = [=] {
        const QStringList command{python(), QBQO_PEERS "/matplotlib_film.py", peerFilm};
        *seconds = outputOf(command + measuresOf(ourFilm)).toDouble();
    };
    return {[folder, ours] { runQuietly(ours); }, peer, [=] { return measuresOf(ourFilm) == measuresOf(peerFilm); },
            [seconds] { return *seconds; }};
}

Sides roundsAgainstFigure() {
    const auto folder = std::make_shared<QTemporaryDir>();
    const QStringList ours{QBQO_PROGRAM, "rounds", "--n", "256", "--json"};
    return {[=] { runQuietly(ours); },
            [folder] {
                runQuietly({QBQO_PROGRAM, "figure", "-o", folder->filePath("pair.png")});
            },
            [=] { return outputOf(ours).contains("\"found\":true"); }};
}

Sides tableAgainstLastRow() {
    const auto tableOf = [](const QString& rounds) {
        return QStringList{QBQO_PROGRAM, "table", "--n", "1024", "--vary", "rounds=" + rounds, "--columns", "distance"};
    };
    const QStringList ours = tableOf("1..64");
    const QStringList peer = tableOf("64");
    const auto lastLineOf = [](const QStringList& command) { return outputOf(command).trimmed().split('\n').back(); };
    return {[=] { runQuietly(ours); }, [=] { runQuietly(peer); }, [=] { return lastLineOf(ours) == lastLineOf(peer); }};
}

Sides againstLoadtxt() {
    const auto folder = std::make_shared<QTemporaryDir>();
    const QString file = folder->filePath("matrix.csv");
    runQuietly({QBQO_PROGRAM, "matrix", "--n", "4096", "-o", file});
    const QStringList ours{QBQO_PROGRAM, "check", file, "--json"};
    const QStringList peer{python(), "-c",
                           "import sys, numpy; print(numpy.loadtxt(sys.argv[1], delimiter=',', dtype='uint8').shape)",
                           file};
    return {[=] { runQuietly(ours); }, [=] { runQuietly(peer); },
            [folder, ours, peer] {
                return outputOf(ours).contains("\"n\":4096") && outputOf(peer).contains("(4096, 4096)");
            }};
}

Sides neededAgainstPair() {
    const auto folder = std::make_shared<QTemporaryDir>();
    const auto figure = [folder](const QString& view) {
        return [=] { runQuietly({QBQO_PROGRAM, "figure", "--view", view, "-o", folder->filePath(view + ".png")}); };
    };
    return {figure("needed"), figure("pair"), [folder] { return !QImage(folder->filePath("needed.png")).isNull(); }};
}

} // namespace

QByteArray outputOf(const QStringList& command, const QByteArray& input) {
    QProcess process;
    if (!succeeds(process, command, input))
        qFatal("%s failed: %s", qPrintable(command.join(' ')), process.readAllStandardError().constData());
    return process.readAllStandardOutput();
}

std::vector<Comparison> processComparisons() {
    return {
        {"Whole process, PBM, n = 32,768", "NumPy", Goal::TimesFaster, 3, againstNumpy},
        {"Whole process, PNG, n = 256", "matplotlib", Goal::TimesFaster, 8, [] { return againstMatplotlib(256); }},
        {"Whole process, PNG, n = 4096", "matplotlib", Goal::TimesFaster, 8, [] { return againstMatplotlib(4096); }},
        {"Whole process, PNG of twelve panels, n = 256", "matplotlib", Goal::TimesFaster, 10, panelsAgainstMatplotlib},
        {"Whole process, film of the example's first round", "FuncAnimation", Goal::TimesFaster, 10,
         filmAgainstMatplotlib},
        {"Whole process, table of 64 rounds' distances, n = 1024", "Its last row alone", Goal::AtMostTimes, 3,
         tableAgainstLastRow},
        {"Whole process, finding six rounds, n = 256", "The default figure", Goal::AtMostTimes, 1, roundsAgainstFigure},
        {"Whole process, PNG of the rounds needed", "The default figure", Goal::AtMostTimes, 3, neededAgainstPair},
        {"Whole process, read and check CSV, n = 4096", "numpy.loadtxt", Goal::TimesFaster, 1, againstLoadtxt}};
}

// By GNU time, since a child's own count starts from the size of the process that forked it.
void printMemory() {
    const QTemporaryDir folder;
    std::printf("| Command | Peak memory | Times the packed matrix |\n| --- | --- | --- |\n");
    for (const auto& [words, n] : {std::pair{"info", 32768},
                                   {"figure --view forward", 32768},
                                   {"figure --view forward --vary seed=1..12", 32768},
                                   {"table --vary seed=1..12", 32768},
                                   {"matrix --which binary --format pbm", 65536},
                                   {"info", 65536},
                                   {"figure --view rounds", 65536},
                                   {"diffusion", 65536}}) {
        QStringList command =
            QStringList{QBQO_PROGRAM} + QString(words).split(' ') + QStringList{"--n", QString::number(n)};
        if (command[1] == "figure")
            command << "-o" << folder.filePath("figure.png");
        QFile peak(folder.filePath("peak"));
        runQuietly(QStringList{"time", "-f", "%M", "-o", peak.fileName()} + command);
        const double mebibytes = peak.open(QIODevice::ReadOnly) ? peak.readAll().trimmed().toDouble() / 1024 : 0;
        std::printf("| `%s --n %d` | %.0f MiB | %.2f |\n", words, n, mebibytes, mebibytes / (1.0 * n * n / (8 << 20)));
    }
    std::printf("\n");
}

} // namespace qbqo::bench
