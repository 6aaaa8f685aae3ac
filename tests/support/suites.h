#pragma once

#include <QObject>

#include <memory>

namespace qbqo::test {

using SuiteMaker = std::unique_ptr<QObject> (*)();

bool addSuite(const char* file, SuiteMaker make);

/// Runs the suite that the first argument names. The other arguments are QTest's.
int runSuite(int count, char** arguments);

} // namespace qbqo::test

/// Makes a QTest class the suite of its file, under the file's name.
#define QBQO_SUITE(Class)                                                                                              \
    static const bool added##Class =                                                                                   \
        qbqo::test::addSuite(__FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
