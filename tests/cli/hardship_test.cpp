#include "tests/support/process.h"

#ifdef Q_OS_LINUX
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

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
