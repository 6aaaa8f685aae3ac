#include "suites.h"

#include <QFileInfo>
#include <QMap>
#include <QTest>

namespace qbqo::test {
namespace {

QMap<QString, SuiteMaker>& suites() {
    static QMap<QString, SuiteMaker> all;
    return all;
}

} // namespace

bool addSuite(const char* file, SuiteMaker make) {
    suites().insert(QFileInfo(file).baseName(), make);
    return true;
}

int runSuite(int count, char** arguments) {
    if (count < 2 || !suites().contains(arguments[1])) {
        qCritical("Name a suite: %s", qPrintable(suites().keys().join(", ")));
        return 2;
    }
    qputenv("QTEST_DISABLE_STACK_DUMP", "1"); // A debugger that attaches to a crashed test can hang.
    return QTest::qExec(suites().value(arguments[1])().get(), count - 1, arguments + 1);
}

} // namespace qbqo::test
