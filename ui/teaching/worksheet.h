#pragma once

#include "core/support/progress.h"

#include <QByteArray>
#include <QSizeF>
#include <QString>
#include <vector>

namespace qbqo {

constexpr int maxWorksheetCopies = 500;

struct Paper {
    QString name;
    QString title;
    QSizeF points;
};

std::vector<Paper> papers();

struct WorksheetRequest {
    std::uint32_t seed = 1; ///< Copy i, from 0, uses seed + i.
    int copies = 1;
    Paper paper = papers().front();
};

enum class Sheet { Questions, Key };

/// Two pages for each copy, in black and white. The key is the same pages, filled in.
QByteArray worksheetPdf(const WorksheetRequest& request, Sheet sheet, const Progress& progress = {});

/// Empty, unless this machine lacks the worksheets' usual font and all of the same widths.
QString worksheetFontNote();

} // namespace qbqo
