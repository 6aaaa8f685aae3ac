#include "tests/support/process.h"

#include <QDir>

using namespace qbqo::test;

/// run.sh, with nothing on its path but a few tools, and stand-ins for the package managers and for CMake.
class SetupTest : public QObject {
    Q_OBJECT

    static void standIn(const QString& name, const QByteArray& script) {
        QFile::remove("bin/" + name);
        writeFile("bin/" + name, "#!/bin/sh\n" + script + '\n');
        QVERIFY(QFile::setPermissions("bin/" + name, QFile::ReadOwner | QFile::ExeOwner));
    }

    static void standInForApt(const QByteArray& qt, const QByteArray& installed = {}) {
        standIn("sudo", R"([ "$1" = -n ] || exec "$@")");
        standIn("dpkg-query", "printf '" + installed + "'");
        standIn("apt-cache", "echo '  release v=1,o=Debian'; echo '  Candidate: " + qt + "'");
        standIn("apt-get", R"(echo "apt-get $*" >> calls
            if [ -e "lock-$1" ]; then rm "lock-$1"; echo 'E: Could not get lock /var/lib/x' >&2; exit 100; fi)");
    }

    static void standInForConda(const QString& name) {
        standIn(name, R"(echo "${0##*/} $*" >> calls; mkdir -p "$5/bin"; [ ! -e offline ])");
    }

    static Outcome inBash(const QString& script) {
        const QString bare = "unset ${!QBQO_@} ${!MAMBA_@} ${!CONDA_@}; export PATH=$PWD/bin QBQO_CACHE=$PWD/cache; ";
        return runProgram("bash", {"-ec", bare + script});
    }

    static Outcome install() {
        return inBash("source cmake/packages.sh; install_packages qt6-base-dev libqt6opengl6-dev");
    }

    /// The calls that it made are then in the file "calls".
    static Outcome start(const QString& settings = {}, const QString& words = "--version") {
        writeFile("calls", "");
        return inBash(settings + R"( "$BASH" run.sh )" + words);
    }

    static bool wasCalled(const char* words) { return contentsOf("calls").contains(words); }

    std::optional<Scratch> scratch_;

private slots:
    // BusyBox's tools, where it is installed, know few of GNU's options.
    void init() {
        scratch_.emplace();
        writeFile("calls", "");
        VERIFY_RAN(runProgram("sh", {"-ec", R"sh(cp -R "$0/run.sh" "$0/environment.yml" "$0/cmake" .; mkdir bin
            for tool in env sed tr sort grep mktemp cat rm sleep mkdir dirname date id uname chmod; do
                ln -s "$(command -v busybox || command -v $tool)" bin/$tool
            done)sh",
                                     sourcePath({})}));
        standIn("getconf", "echo 2");
        standIn("cmake", R"(echo "cmake $*" >> calls; : > build/CMakeCache.txt
            printf '#!/bin/sh\necho ran "$@"' > build/qbqo; chmod +x build/qbqo)");
    }

    void aProvidedPackageCountsAsInstalled() {
        standInForApt("6.8.2", R"(installed,qt6-base-dev,other, libqt6opengl6-dev (= 6.8.2)\n)");
        VERIFY_RAN(install());
        QCOMPARE(contentsOf("calls"), "");
    }

    void waitsForEveryLock() {
        standInForApt("6.4.2+dfsg-10", R"(config-files,qt6-base-dev,\n)");
        writeFile("lock-update", "");
        writeFile("lock-install", "");
        const Outcome outcome = install();
        QVERIFY2(outcome.exit == 0 && outcome.err.contains("Waiting"), qPrintable(outcome.err));
        QCOMPARE(contentsOf("calls").count("update"), 2);
        QCOMPARE(contentsOf("calls").count("qt6-base-dev libqt6opengl6-dev"), 2);
    }

    void anOldQtStopsAptAndCondaTakesOver() {
        for (const QByteArray offered : {"6.2.4+dfsg-2ubuntu1", "(none)"}) {
            standInForApt(offered);
            const Outcome outcome = start();
            QVERIFY2(outcome.exit == 1 && outcome.err.contains("needs Qt 6.4"), qPrintable(outcome.err));
            QVERIFY(!wasCalled("install"));
        }
        standInForConda("conda");
        QCOMPARE(start().out, "ran --version\n");
        QVERIFY(wasCalled("conda create") && !wasCalled("apt-get"));
    }

    void aptComesFirstUnlessCondaIsAskedFor() {
        standInForApt("6.10.2");
        standInForConda("micromamba");
        VERIFY_RAN(start());
        QVERIFY(wasCalled("apt-get install") && !wasCalled("micromamba"));

        VERIFY_RAN(start("QBQO_PACKAGES=conda"));
        QVERIFY(wasCalled("--override-channels --channel conda-forge cxx-compiler cmake>=3.21 "));
        QVERIFY(wasCalled("-DCMAKE_PREFIX_PATH=") && !wasCalled("apt-get") && !wasCalled("#"));
        VERIFY_RAN(start()); // The build keeps its source, and nothing is done twice.
        QCOMPARE(contentsOf("calls").count('\n'), 1);

        VERIFY_RAN(start("QBQO_PACKAGES=apt"));
        QVERIFY(wasCalled("cmake -S") && !wasCalled("-DCMAKE_PREFIX_PATH="));
        QVERIFY(start("QBQO_PACKAGES=yum").err.contains("apt, conda, brew"));
    }

    void anEnvironmentIsMadeAgainWhenItIsUnfinishedOrOutOfDate() {
        standInForConda("mamba");
        writeFile("offline", "");
        const Outcome failed = start();
        QVERIFY(failed.exit == 1 && failed.err.contains("could not make") && !wasCalled("cmake -S"));
        QFile::remove("offline");
        VERIFY_RAN(start());
        QVERIFY(wasCalled("mamba create"));
        writeFile("environment.yml", contentsOf("environment.yml") + "  - another\n");
        VERIFY_RAN(start());
        QVERIFY(wasCalled(" another\n") && wasCalled("cmake -S"));
        QVERIFY(start("QBQO_CACHE='a b'").err.contains("no space"));
    }

    void homebrewInstallsOnlyWhatIsMissing() {
        standIn("brew", R"(echo "brew $*" >> calls
            case "$1 $2" in
            "list --formula") printf 'cmake\nqtbase\nflint-other\n' ;;
            "install --cask") exit 1 ;;
            --prefix*) echo /opt/homebrew ;;
            esac)");
        QCOMPARE(start().out, "ran --version\n");
        QVERIFY(wasCalled("brew install --formula ninja pkgconf qtcharts flint "));
        QVERIFY(wasCalled("font-liberation") && wasCalled("-DCMAKE_PREFIX_PATH=/opt/homebrew"));
    }

    void msys2InstallsUnderItsPrefix() {
        standIn("pacman", R"(echo "pacman $*" >> calls; [ "$1" = -S ])");
        VERIFY_RAN(start("MINGW_PACKAGE_PREFIX=mingw-w64-ucrt-x86_64"));
        QVERIFY(wasCalled("--noconfirm mingw-w64-ucrt-x86_64-gcc mingw-w64-ucrt-x86_64-cmake "));
    }

    void elsewhereItNamesThePackages() {
        for (const auto& [manager, package] : {std::pair{"pacman", "qt6-charts"}, {"dnf", "qt6-qtcharts-devel"}}) {
            standIn(manager, "echo installed >> calls");
            QFile::remove("build/CMakeCache.txt");
            const Outcome outcome = start();
            QVERIFY2(outcome.exit == 0 && outcome.err.contains(package), qPrintable(outcome.err));
            QVERIFY(!wasCalled("installed"));
        }
    }

    void skippedTestsAreListedAndUnderAptAreAFailure() {
        standIn("ctest", R"(mkdir -p build/Testing/Temporary
            echo 'SKIP   : OneTest::sets(a row) Missing here: gap, gp' > build/Testing/Temporary/LastTest.log)");
        const Outcome outcome = start({}, "test");
        QVERIFY2(outcome.exit == 0 && outcome.out.endsWith("  OneTest::sets(a row) needs gap, gp\n"), outcome.out);
        standInForApt("6.4.2",
                      inBash(R"(source cmake/packages.sh; printf 'installed,%s,\n' "${test_packages[@]}")").out);
        QCOMPARE(start("QBQO_PACKAGES=apt", "test").exit, 1);
    }

    // No bash 3.2 is to be had on Linux, so the scripts are searched for what came after it.
    void theScriptsKeepToWhatMacOsHas() {
        const QRegularExpression newer(
            R"(mapfile|readarray|coproc|(declare|local) -[Ang]|\$\{\w+(,|\^|@\w)|\[-\d\]|;;?&|&>>|\|&)"
            R"(|\[\[ -v|\{\w+\}[<>]|EPOCH|sort -V|sed -[ir]|grep -P|readlink|realpath|nproc|stat -c)");
        QStringList files{"run.sh", "cmake/packages.sh", "cmake/make-app"};
        for (const QString& name : QDir("cmake/packages").entryList(QDir::Files))
            files << "cmake/packages/" + name;
        for (const QString& file : files)
            QCOMPARE(newer.match(contentsOf(file)).captured(), QString());
    }
};

QBQO_SUITE(SetupTest)
#include "setup_test.moc"
