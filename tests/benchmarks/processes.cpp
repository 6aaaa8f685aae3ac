#include "comparison.h"

#include <QCryptographicHash>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace qbqo::bench {
namespace {

bool runTo(const QString& output, const QStringList& command) {
    QProcess process;
    process.setStandardOutputFile(output);
    process.start(command.front(), command.mid(1));
    return process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0;
}

QByteArray hashOfOutput(const QStringList& command) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("output"));
    QCryptographicHash hash(QCryptographicHash::Md5);
    return runTo(file.fileName(), command) && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result()
                                                                                                    : QByteArray();
}

Sides againstNumpy() {
    const QString python =
        runTo(QProcess::nullDevice(), {"python3", "-c", "import numpy"}) ? "python3" : "/usr/bin/python3";
    const QStringList ours{QBQO_PROGRAM, "matrix", "--n", "32768", "--which", "binary", "--format", "pbm"};
    const QStringList peer{python, QBQO_NUMPY_PEER, "32768"};
    return {[=] { runTo(QProcess::nullDevice(), ours); }, [=] { runTo(QProcess::nullDevice(), peer); },
            [=] { return !hashOfOutput(ours).isEmpty() && hashOfOutput(ours) == hashOfOutput(peer); }};
}

} // namespace

std::vector<Comparison> processComparisons() {
    return {{"Whole process, PBM, n = 32,768", "NumPy", Goal::TimesFaster, 3, againstNumpy}};
}

// The system reports the largest peak of all children so far, so the commands go from light to heavy.
void printMemory() {
#ifdef Q_OS_LINUX
    const QTemporaryDir folder;
    std::printf("| Command | Peak memory | Times the packed matrix |\n| --- | --- | --- |\n");
    for (const auto& [words, n] : {std::pair{"info", 32768},
                                   {"matrix --which binary --format pbm", 65536},
                                   {"info", 65536},
                                   {"figure --view rounds", 65536}}) {
        QStringList command =
            QStringList{QBQO_PROGRAM} + QString(words).split(' ') + QStringList{"--n", QString::number(n)};
        if (command[1] == "figure")
            command << "-o" << folder.filePath("figure.png");
        rusage usage{};
        if (!runTo(QProcess::nullDevice(), command) || getrusage(RUSAGE_CHILDREN, &usage) != 0)
            qFatal("qbqo %s failed", words);
        const double mebibytes = static_cast<double>(usage.ru_maxrss) / 1024;
        std::printf("| `%s --n %d` | %.0f MiB | %.2f |\n", words, n, mebibytes, mebibytes / (1.0 * n * n / (8 << 20)));
    }
    std::printf("\n");
#endif
}

} // namespace qbqo::bench
