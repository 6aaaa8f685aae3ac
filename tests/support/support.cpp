#include "support.h"

#include <QFile>

namespace qbqo::test {

QString sourcePath(const QString& relative) {
    return qEnvironmentVariable("QBQO_SOURCE_DIR", QBQO_SOURCE_DIR) + '/' + relative; // The tests may have been moved.
}

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("Cannot read %s", qPrintable(path));
    return file.readAll();
}

void writeFile(const QString& path, const QByteArray& contents) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size())
        qFatal("Cannot write %s", qPrintable(path));
}

QJsonDocument vectors(const QString& name) {
    QJsonDocument document = QJsonDocument::fromJson(contentsOf(sourcePath("tests/vectors/" + name)));
    if (document.array().isEmpty() && document.object().isEmpty())
        qFatal("%s holds no cases", qPrintable(name));
    return document;
}

Grid gridOf(const QJsonValue& rows) {
    Grid grid;
    for (const auto& row : rows.toArray()) {
        grid.emplace_back();
        for (const auto& cell : row.toArray())
            grid.back().push_back(cell.toVariant().toInt());
    }
    return grid;
}

Grid gridOf(const BitMatrix& bits, int zero, int one) {
    Grid grid(bits.size(), std::vector<int>(bits.size()));
    for (int row = 0; row < bits.size(); ++row) {
        for (int column = 0; column < bits.size(); ++column)
            grid[row][column] = bits.at(row, column) ? one : zero;
    }
    return grid;
}

Grid transposed(const Grid& grid) {
    Grid result = grid;
    for (std::size_t row = 0; row < grid.size(); ++row) {
        for (std::size_t column = 0; column < grid.size(); ++column)
            result[column][row] = grid[row][column];
    }
    return result;
}

BitMatrix randomBits(int n, std::mt19937& random, double density) {
    BitMatrix bits(n);
    for (int row = 0; row < n; ++row) {
        for (int column = 0; column < n; ++column) {
            if (static_cast<double>(random()) < density * 4294967296.0)
                bits.flip(row, column);
        }
    }
    return bits;
}

Grid plainProduct(const Shape& shape, const std::vector<FirstRow>& firstRows) {
    const int n = shape.n;
    const Grid zeros(n, std::vector<int>(n));
    Grid product = zeros;
    for (int i = 0; i < n; ++i)
        product[i][i] = 1;
    for (const FirstRow& row : firstRows) {
        Grid incidence = zeros;
        for (int j = 0; j < n; ++j) {
            for (int i = 0; i < shape.k; ++i)
                incidence[row[j < shape.span ? (j + i * shape.rot) % shape.span : j]][j] = 1;
        }
        Grid next = zeros;
        for (int i = 0; i < n; ++i) {
            for (int l = 0; l < n; ++l) {
                for (int j = 0; j < n && product[i][l] == 1; ++j)
                    next[i][j] ^= incidence[l][j];
            }
        }
        product = next;
    }
    return product;
}

Recipe recipeWith(const RecipeEdits& edits) {
    Notes notes;
    return edited({}, edits, notes);
}

QString refusalOf(const std::function<void()>& statement) {
    try {
        statement();
    } catch (const InputError& error) {
        return error.what();
    }
    return "(accepted)";
}

} // namespace qbqo::test
