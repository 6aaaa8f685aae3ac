#include "tests/support/process.h"

#include <QDir>

using namespace qbqo::test;

/// cmake/packages.sh, with nothing on its path but a few tools and stand-ins for the package managers.
class SetupTest : public QObject {
    Q_OBJECT

    static void standIn(const QString& name, const QByteArray& script) {
        writeFile("bin/" + name, "#!/bin/sh\n" + script + '\n');
        QVERIFY(QFile::setPermissions("bin/" + name, QFile::ReadOwner | QFile::ExeOwner));
    }

    static void standInForApt(const QByteArray& qt, const QByteArray& installed = {}) {
        standIn("sudo", R"(exec "$@")");
        standIn("dpkg-query", "printf '" + installed + "'");
        standIn("apt-cache", "echo '  Candidate: " + qt + "'");
        standIn("apt-get", R"(echo "$*" >> calls
            if [ -e "lock-$1" ]; then rm "lock-$1"; echo 'E: Could not get lock /var/lib/x' >&2; exit 100; fi)");
    }

    static Outcome install() {
        return runProgram("bash",
                          {"-ec", R"(PATH=$PWD/bin; source "$0"; install_packages qt6-base-dev libqt6opengl6-dev)",
                           sourcePath("cmake/packages.sh")});
    }

    std::optional<Scratch> scratch_;

private slots:
    void init() {
        scratch_.emplace();
        writeFile("calls", "");
        VERIFY_RAN(runShell(
            R"sh(mkdir bin; for t in env sed tr sort head grep mktemp cat rm sleep; do ln -s "$(command -v $t)" bin; done)sh"));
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

    void anOldQtStopsItBeforeAnyInstall() {
        for (const QByteArray offered : {"6.2.4+dfsg-2ubuntu1", "(none)"}) {
            standInForApt(offered);
            const Outcome outcome = install();
            QVERIFY2(outcome.exit == 1 && outcome.err.contains("needs Qt 6.4"), qPrintable(outcome.err));
            QVERIFY(!contentsOf("calls").contains("install"));
            VERIFY_RAN(runShell("rm -f bin/sudo bin/apt-* bin/dpkg-query"));
        }
    }

    void withoutAptItNamesThePackages() {
        for (const auto& [manager, package] :
             {std::pair{"brew", "brew install"}, {"pacman", "qt6-charts"}, {"dnf", "qt6-qtcharts-devel"}}) {
            standIn(manager, "echo called >> calls");
            const Outcome outcome = install();
            QVERIFY2(outcome.exit == 0 && outcome.err.contains(package), qPrintable(outcome.err));
        }
        QCOMPARE(contentsOf("calls"), "");
    }
};

QBQO_SUITE(SetupTest)
#include "setup_test.moc"
