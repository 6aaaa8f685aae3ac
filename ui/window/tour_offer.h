#pragma once

#include <QWidget>

namespace qbqo {

class Banner;

/// Offers the tour in the banner, and takes the offer away once the person has started to work without it.
class TourOffer : public QObject {
    Q_OBJECT

public:
    TourOffer(Banner& banner, const std::function<void()>& takeTour);

signals:
    void workStarted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    const Banner& banner_;
};

} // namespace qbqo
