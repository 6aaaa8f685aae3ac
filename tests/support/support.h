#pragma once

#include "core/qbqo.h"
#include "suites.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <random>

/// Passes when the statement throws an InputError whose message holds the text.
#define VERIFY_REFUSED(statement, text)                                                                                \
    do {                                                                                                               \
        const QString refusal_ = qbqo::test::refusalOf([&] { statement; });                                            \
        QVERIFY2(refusal_.contains(text), qPrintable(refusal_));                                                       \
    } while (false)

namespace qbqo::test {

using Grid = std::vector<std::vector<int>>;

QString sourcePath(const QString& relative);
QByteArray contentsOf(const QString& path);
void writeFile(const QString& path, const QByteArray& contents);
QJsonDocument vectors(const QString& name);

Grid gridOf(const QJsonValue& rows);
Grid gridOf(const BitMatrix& bits, int zero = 0, int one = 1);
Grid transposed(const Grid& grid);
BitMatrix randomBits(int n, std::mt19937& random, double density = 0.5);

/// The paper's definition, literally: incidence matrices multiplied out over GF(2).
Grid plainProduct(const Shape& shape, const std::vector<FirstRow>& firstRows);

Recipe recipeWith(const RecipeEdits& edits);
QString refusalOf(const std::function<void()>& statement);

} // namespace qbqo::test
