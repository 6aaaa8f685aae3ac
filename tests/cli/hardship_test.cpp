#include "tests/support/process.h"
#include "ui/document/contents.h"
#include "ui/system/files.h"
#include "ui/system/system.h"

#ifdef Q_OS_LINUX
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <QFileInfo>
#endif

using namespace qbqo;
using namespace qbqo::test;

class HardshipTest : public QObject {
    Q_OBJECT

    static void verifyFailure(const QString& words, const std::function<void()>& hardship, const QString& message) {
        const Outcome outcome = runProgram(programPath(), QProcess::splitCommand(words), hardship);
        QVERIFY2(outcome.exit == 1 && outcome.err.contains(message), qPrintable(outcome.err));
        QCOMPARE(QDir().entryList(QDir::Files | QDir::Hidden), {"kept.png"});
        QCOMPARE(contentsOf("kept.png"), "old");
    }

    std::optional<Scratch> scratch_;

private slots:
    void init() {
        scratch_.emplace();
        writeFile("kept.png", "old");
    }

    void aMillionBrackets() {
        writeFile("deep.txt", QByteArray(1'000'000, '['));
        const Outcome outcome = run("check deep.txt");
        QVERIFY2(outcome.exit == 2 && outcome.err.contains("nested"), qPrintable(outcome.err));
    }

    void aFilePastTheLimit() {
        QFile huge("huge.csv");
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(qint64{1} << 30));
        const Outcome outcome = run("check huge.csv");
        QVERIFY2(outcome.exit == 2 && outcome.err.contains("256 MiB"), qPrintable(outcome.err));
    }

    void aDescriptorIsWrittenToAndNeverReplaced() {
        if (!QDir("/proc/self").exists())
            QSKIP("Needs Linux's /proc.");
        const QByteArray matrix = outputOf("matrix");
        for (const QString output :
             {"/dev/stdout >> log", "/dev/fd/3 3>> log", "/proc/self/fd/1 >> log", "link >> log", "/dev/stderr 2>> log",
              "/dev/stdout | cat >> log", "pipe & cat pipe >> log; wait"}) {
            writeFile("log", "before\n");
            VERIFY_RAN(runShell("ln -sf /dev/stdout link; test -p pipe || mkfifo pipe; \"$0\" matrix -o " + output));
            QCOMPARE(contentsOf("log"), "before\n" + matrix);
        }
        VERIFY_RAN(runShell(R"({ echo before; "$0" matrix -o /dev/stdout; echo after; } > log)"));
        QCOMPARE(contentsOf("log"), "before\n" + matrix + "after\n");
    }

    void aLinkKeepsPointingAtItsFile() {
        VERIFY_RAN(runShell(R"(ln -s kept.png link && "$0" matrix -o link && test -L link)"));
        QCOMPARE(contentsOf("kept.png"), outputOf("matrix"));
    }

    void aNameThatIsNotUtf8() {
        if (isMacOs)
            QSKIP("Its file system takes no such name.");
        const Outcome outcome = runShell(R"sh(set -e; name=$(printf 'caf\351'); mkdir "$name"; cd "$name"
echo old > "$name.qbqo"; chmod 600 "$name.qbqo"
"$0" save --n 36 -o "$name.qbqo"; "$0" figure --from "$name.qbqo" -o "$name.svg"
"$0" matrix --from "$name.svg" -o plain.csv; "$0" check plain.csv
stat -c %a "$name.qbqo"; ls -A | wc -l; cd ..; rm -r "$name")sh");
        VERIFY_RAN(outcome);
        QVERIFY2(outcome.out.contains("36 × 36") && outcome.out.endsWith("600\n3\n"), outcome.out);
    }

    void aFullDisk() {
#ifdef Q_OS_LINUX
        const auto limitFiles = [] {
            const rlimit limit{200, 200};
            setrlimit(RLIMIT_FSIZE, &limit);
        };
        for (const QString command : {"matrix --n 256", "figure --width 300px", "save"})
            verifyFailure(command + " -o kept.png", limitFiles, "Cannot write kept.png");
        verifyFailure("matrix -o /dev/full", {}, "No space left");
#else
        QSKIP("Needs Linux's limits.");
#endif
    }

    void severalFilesAreWrittenAllOrNone() {
#ifdef Q_OS_LINUX
        // A short text fails only when it is flushed, which is after the next file has been made.
        for (const QString outputs : {"-o /dev/full -o kept.png -o new.csv", "-o kept.png -o new.csv -o /dev/full"})
            verifyFailure("matrix --n 8 " + outputs, {}, "No space left");
        const auto limitFiles = [] {
            const rlimit limit{700, 700};
            setrlimit(RLIMIT_FSIZE, &limit);
        };
        for (const QString outputs : {"-o long.json -o kept.png", "-o kept.png -o long.json"})
            verifyFailure("table --vary seed=1..8 " + outputs, limitFiles, "Cannot write long.json");
#else
        QSKIP("Needs Linux's limits.");
#endif
    }

    void aFileThatCannotBeReplacedPutsTheOthersBack() {
        const auto blockTheLast = [](const QString& path, const Sink& sink) {
            sink("new");
            if (path == "blocked")
                QDir().mkpath("blocked/inside");
        };
        QVERIFY_THROWS_EXCEPTION(WorkError, writeFiles({"kept.png", "new.csv", "blocked"}, blockTheLast));
        QCOMPARE(QDir().entryList(QDir::Files | QDir::Hidden), {"kept.png"});
        QCOMPARE(contentsOf("kept.png"), "old");
    }

    void aReadOnlyFolder() {
#ifdef Q_OS_LINUX
        QVERIFY(QDir().mkdir("locked", QFile::ReadOwner | QFile::ExeOwner));
        // Root ignores permissions, unless the child gives that up.
        verifyFailure(
            "figure -o locked/f.pdf", [] { prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE); }, "Permission denied");
#else
        QSKIP("Needs Linux's permissions.");
#endif
    }

    void aClosedPipe() {
#ifdef Q_OS_LINUX
        const auto closeTheReader = [] {
            std::array<int, 2> ends{};
            if (pipe(ends.data()) == 0 && close(ends[0]) == 0)
                dup2(ends[1], STDOUT_FILENO);
        };
        for (const char* command : {"matrix --n 4096", "triplets"})
            verifyFailure(command, closeTheReader, "Broken pipe");
#else
        QSKIP("Needs POSIX pipes.");
#endif
    }

    void aPipeIntoTheWindow() {
#ifdef Q_OS_LINUX
        writeFile("newer.qbqo", outputOf("save -o -").replace("\"version\": 1", "\"version\": 99"));
        for (const QString input : {"-", "/dev/stdin"}) {
            const QString script = "cat newer.qbqo | QT_QPA_PLATFORM=offscreen \"$0\" " + input;
            const Outcome outcome = runProgram("sh", {"-c", script, programPath()});
            QVERIFY2(outcome.exit == 2 && outcome.err.contains("format version 99"), qPrintable(outcome.err));
        }
#else
        QSKIP("Needs POSIX pipes.");
#endif
    }

    void everyFormatEndsCleanlyWhenMemoryRunsOut() {
#if defined(Q_OS_LINUX) && !defined(QBQO_SANITIZED)
        for (const QString format : {"pdf", "svg", "eps", "png", "tiff", "gif"}) {
            for (const int kibibytes : {60'000, 100'000, 160'000}) {
                const Outcome outcome = runShell(
                    QString(R"(ulimit -d %1; exec "$0" figure --n 2048 --view binary --region 0,0,2048 -o u.%2)")
                        .arg(kibibytes)
                        .arg(format));
                QVERIFY2(outcome.exit == 0 || (outcome.exit == 1 && outcome.err.contains("memory")),
                         qPrintable(format + outcome.err));
            }
        }
#else
        QSKIP("Needs Linux's limits, with no sanitizer.");
#endif
    }

    void smallInputsDoNotSwell() {
#if defined(Q_OS_LINUX) && !defined(QBQO_SANITIZED)
        const auto within = [](int mebibytes, const QString& words) {
            return runShell(QString(R"(ulimit -d %1; exec "$0" %2)").arg(mebibytes << 10).arg(words));
        };
        for (const char separator : {';', '\n'}) {
            writeFile("long.txt", "[1" + QByteArray(40'000'000, separator) + ']');
            QCOMPARE(within(380, "check long.txt").exit, 2);
        }
        const QByteArray packed = qCompress(QByteArray(400 << 20, 'A'), 1).mid(4);
        // qpdf must rebuild this file's table of objects, and newer versions do that only where they find a page.
        writeFile("bomb.pdf", "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 3 0 R/QbqoRecipe 2 0 R>>endobj\n"
                              "3 0 obj<</Type/Pages/Kids[4 0 R]/Count 1>>endobj\n"
                              "4 0 obj<</Type/Page/Parent 3 0 R/MediaBox[0 0 9 9]/Resources<<>>>>endobj\n"
                              "2 0 obj<</Filter/FlateDecode/Length " +
                                  QByteArray::number(packed.size()) + ">>stream\n" + packed +
                                  "\nendstream\nendobj\ntrailer\n<</Root 1 0 R/Size 5>>\n%%EOF\n");
        const Outcome bomb = within(500, "info --from bomb.pdf");
        QVERIFY2(bomb.exit == 2 && bomb.err.contains("limit on a document"), qPrintable(bomb.err));

        Contents course;
        for (std::uint32_t seed = 0; seed < 12; ++seed)
            course.lesson.steps.push_back({.recipe = { {.n = 16384, .seed = seed } }});
        writeFile("course.qbqo", documentBytes(course));
        VERIFY_RAN(within(300, "lesson course.qbqo -o course.pdf"));
#else
        QSKIP("Needs Linux's limits, with no sanitizer.");
#endif
    }

    void whatOtherProgramsCannotTakeIsSaid() {
        const Outcome wide = run("figure --width 16384px --dpi 30 -o wide.pdf");
        QVERIFY(wide.exit == 2 && wide.err.contains("14400 pt") && !QFileInfo::exists("wide.pdf"));
        QVERIFY(run("matrix --m 128 --which inverse --format mtx").err.contains("SciPy"));
        QVERIFY(run("matrix --m 128 --format mtx").err.isEmpty());
        QVERIFY(run("figure -o hindi.svg --caption नमस्ते").err.count('\n') <= 1);
        SKIP_WITHOUT("font:Nimbus");
        VERIFY_RAN(run("figure --font \"Nimbus Roman\" -o nimbus.pdf"));
    }

    void everyOutputIsWrittenOrNone() {
        VERIFY_RAN(run("figure -o a.pdf -o a.svg"));
        QVERIFY(contentsOf("a.pdf").startsWith("%PDF") && contentsOf("a.svg").contains("<svg"));
        QCOMPARE(run("figure --n 512 -o kept.png -o a.tex").exit, 2);
        QCOMPARE(contentsOf("kept.png"), "old");
    }

    void aCaptionThatGrowsWhenNormalizedReopens() {
        VERIFY_RAN(run("save -o long.qbqo --caption", {QString("\u0958\u093E ").repeated(600)}));
        VERIFY_RAN(run("save --from long.qbqo -o again.qbqo"));
        QCOMPARE(contentsOf("again.qbqo"), contentsOf("long.qbqo"));
    }

    void tooLittleMemory() {
#if defined(Q_OS_LINUX) && !defined(QBQO_SANITIZED)
        const auto limitMemory = [] {
            const rlimit limit{200 << 20, 200 << 20};
            setrlimit(RLIMIT_DATA, &limit);
        };
        for (const char* command : {"info --n 65536", "matrix --n 65536 -o kept.png",
                                    "figure --bare --view binary --width 8192px -o kept.png"})
            verifyFailure(command, limitMemory, "not enough memory");
#else
        QSKIP("Needs Linux's limits, which AddressSanitizer cannot start under.");
#endif
    }
};

QBQO_SUITE(HardshipTest)
#include "hardship_test.moc"
