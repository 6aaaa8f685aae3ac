#pragma once

#include "ui/formats/figure_file.h"
#include "ui/system/system.h"
#include "ui/window/pages/pages.h"

namespace qbqo {

/// Sends figures, matrices and recipes to files and the clipboard. Failures go to the workspace's problem().
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Workspace& workspace, Pages& pages);

    void exportFigure();
    void exportMatrix();
    void exportCounts();
    void exportTable();
    void exportWorksheets();
    void exportSlides(const Lesson& lesson);

    /// The page in front, just as it is on screen.
    void exportPage();

    void copyFigure();
    void copyCommandLine(Shell shell);
    void copyPython();

signals:
    /// Follows the problem() which says that there is no matrix to export.
    void lackedMatrix();
    void succeeded(const QString& message);
    void wrote(const QString& path);
    /// What an author should know of the figure just made.
    void noted(const QString& notes);

private:
    /// False, with a message, while the pages have no picture of the document.
    bool hasMatrix();
    /// The same while a compared matrix cannot be built.
    bool hasEveryMember();
    Contents shownContents() const;
    /// The live matrix with its pool of seeds, and then the compared ones for which a search has found something.
    std::vector<Snapshot> knownSnapshots() const;
    void sendFigure(const std::vector<Snapshot>& known, const Contents& contents, const FigureFormat& format,
                    const QString& path);
    void copyAs(const std::vector<Snapshot>& known, const Contents& contents,
                const std::vector<const FigureFormat*>& formats);
    void write(const QString& path, const std::function<void(const Sink&, const Progress&)>& produce);
    void writeAll(QStringList paths, std::function<void(const QString& path, const Sink&, const Progress&)> produce,
                  const QString& note = {});
    void copyText(std::function<QString(const Progress&)> make);

    Workspace& workspace_;
    Pages& pages_;
};

} // namespace qbqo
