#pragma once

#include "core/corpus/sounds/SoundCache.h"
#include "widgets/session/AudioDevice.h"
#include "widgets/session/Document.h"

namespace smalti {

/// Reads ahead as many sounds as fit in most of the cache, so that a drag across the map never waits for a file.
class Preloader : public QObject {
    Q_OBJECT

public:
    Preloader(const Document& document, AudioDevice& device, Jobs& jobs, std::shared_ptr<SoundCache> cache);

private:
    void preload();

    const Document& document_;
    AudioDevice& device_;
    Jobs& jobs_;
    std::shared_ptr<SoundCache> cache_;
    QTimer timer_;
    Job job_;
};

} // namespace smalti
