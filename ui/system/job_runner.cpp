#include "job_runner.h"

#include "core/support/threads.h"
#include "files.h"

#include <QCoreApplication>
#include <QSet>

#include <cassert>

namespace qbqo {

namespace {

qint64 jobsStarted = 0;

QSet<const JobRunner*>& livingRunners() {
    static QSet<const JobRunner*> runners;
    return runners;
}

} // namespace

bool isGuiThread() {
    return QThread::currentThread() == QCoreApplication::instance()->thread();
}

bool JobRunner::isAnyBusy() {
    return std::ranges::any_of(livingRunners(), &JobRunner::isBusy);
}

qint64 JobRunner::startedInAll() {
    return jobsStarted;
}

JobRunner::JobRunner(QObject* parent) : QObject(parent) {
    livingRunners().insert(this);
    worker_.setMaxThreadCount(1); // A cancelled job gives its memory back before the next one takes any.
    pulse_.setInterval(80);
    connect(&pulse_, &QTimer::timeout, this, &JobRunner::activity);
}

JobRunner::~JobRunner() {
    livingRunners().remove(this);
    dropJobs();
    worker_.waitForDone();
}

void JobRunner::dropJobs() {
    assert(isGuiThread());
    for (const auto& ticket : std::exchange(tickets_, {}))
        ticket->cancelled = true;
    worker_.clear();
    pulse_.stop();
}

void JobRunner::cancel() {
    if (!isBusy())
        return;
    dropJobs();
    emit activity();
}

void JobRunner::stop() {
    cancel();
    worker_.waitForDone();
}

JobRunner::Delivery JobRunner::run(const Task& task, Ticket& ticket) {
    assert(!isGuiThread());
    try {
        return task(Progress([&ticket](double fraction) {
            if (ticket.cancelled)
                throw Cancelled();
            ticket.fraction = fraction;
        }));
    } catch (const std::exception& error) {
        const auto* refusal = dynamic_cast<const InputError*>(&error);
        const QString option = refusal != nullptr ? qs(refusal->option()) : QString();
        return [this, message = messageOf(error), option] { emit failed(message, option); };
    }
}

void JobRunner::launch(const QString& title, Task task) {
    assert(isGuiThread());
    ++jobsStarted;
    tickets_.append(std::make_shared<Ticket>());
    tickets_.back()->title = title;
    worker_.start([this, task = std::move(task), ticket = tickets_.back()] {
        useFullPrecision();
        Delivery deliver = run(task, *ticket);
        if (ticket->cancelled)
            return;
        QMetaObject::invokeMethod(this, [this, ticket, deliver = std::move(deliver)] {
            if (!tickets_.removeOne(ticket))
                return;
            if (!isBusy())
                pulse_.stop();
            deliver();
            emit activity();
        });
    });
    pulse_.start();
    emit activity();
}

} // namespace qbqo
