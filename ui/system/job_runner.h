#pragma once

#include "core/support/progress.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <atomic>
#include <memory>

namespace qbqo {

/// For assertions: widgets, documents and runners belong to this thread, and jobs run on others.
bool isGuiThread();

/// Runs one job at a time off the GUI thread. A newer job cancels the older one, whose result is dropped.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(QObject* parent = nullptr);
    ~JobRunner() override;

    /// `work` takes a Progress and runs on the worker; `done` takes its result on the GUI thread.
    template <class Work, class Done>
    void start(const QString& title, Work work, Done done) {
        dropJobs();
        enqueue(title, std::move(work), std::move(done));
    }

    /// The same, but after the jobs before it: for work that must not be lost, such as a write.
    template <class Work, class Done>
    void enqueue(const QString& title, Work work, Done done) {
        launch(title, [work = std::move(work), done = std::move(done)](const Progress& progress) -> Delivery {
            return [done, result = work(progress)] { done(result); };
        });
    }

    void cancel();
    /// Cancels, and waits until the worker has let go.
    void stop();
    bool isBusy() const { return !tickets_.isEmpty(); }

    /// Whether any runner in the process is, a page's own included.
    static bool isAnyBusy();

    /// How many jobs all runners have started. Tests see by it that a paint starts none.
    static qint64 startedInAll();

    /// Of the job that is running; the runner must be busy.
    const QString& title() const { return tickets_.front()->title; }
    double fraction() const { return tickets_.front()->fraction; }

signals:
    /// When a job starts or ends, and some times a second in between.
    void activity();

    /// `option` names the input at fault, where there is one.
    void failed(const QString& message, const QString& option);

private:
    struct Ticket {
        QString title;
        std::atomic<bool> cancelled = false;
        std::atomic<double> fraction = 0;
    };

    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(const Progress&)>;

    void dropJobs();
    void launch(const QString& title, Task task);
    Delivery run(const Task& task, Ticket& ticket);

    QList<std::shared_ptr<Ticket>> tickets_;
    QTimer pulse_;
    QThreadPool worker_;
};

} // namespace qbqo
