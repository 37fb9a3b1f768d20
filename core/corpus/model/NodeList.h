#pragma once

#include "core/corpus/model/Node.h"

#include <iterator>
#include <memory>
#include <span>
#include <vector>

namespace smalti {

/// The nodes in order of id. Copies share them, and so does a list with a few changed.
class NodeList {
    using Pointers = std::vector<std::shared_ptr<const Node>>;

public:
    class Iterator {
    public:
        // NOLINTBEGIN(readability-identifier-naming): the standard library's names
        using iterator_category = std::forward_iterator_tag;
        using value_type = Node;
        using difference_type = std::ptrdiff_t;
        using pointer = const Node*;
        using reference = const Node&;
        // NOLINTEND(readability-identifier-naming)

        Iterator() = default;
        explicit Iterator(Pointers::const_iterator at) : at_(at) {}
        const Node& operator*() const { return **at_; }
        const Node* operator->() const { return at_->get(); }
        Iterator& operator++() {
            ++at_;
            return *this;
        }
        Iterator operator++(int) { return Iterator(at_++); } // NOLINT(cert-dcl21-cpp): ranges need it without const
        bool operator==(const Iterator&) const = default;

    private:
        Pointers::const_iterator at_;
    };

    NodeList() : NodeList(std::vector<Node>()) {}
    /// `nodes` are in order of id.
    explicit NodeList(std::vector<Node> nodes);

    [[nodiscard]] Iterator begin() const { return Iterator(lists_->nodes.begin()); }
    [[nodiscard]] Iterator end() const { return Iterator(lists_->nodes.end()); }
    [[nodiscard]] std::size_t size() const { return lists_->nodes.size(); }
    [[nodiscard]] bool empty() const { return lists_->nodes.empty(); }
    const Node& operator[](std::size_t place) const { return *lists_->nodes[place]; }
    [[nodiscard]] const Node& front() const { return *lists_->nodes.front(); }
    [[nodiscard]] const Node& back() const { return *lists_->nodes.back(); }
    [[nodiscard]] std::span<const NodeId> ids() const { return lists_->ids; }
    /// Where the node is in the list, or size() if it is not.
    [[nodiscard]] std::size_t placeOf(NodeId id) const;

    /// Removes, and then adds or replaces.
    [[nodiscard]] NodeList changed(std::span<const NodeId> removed, std::span<const Node> put) const;

    bool operator==(const NodeList& other) const;

private:
    struct Lists {
        Pointers nodes;
        std::vector<NodeId> ids; ///< apart, so that finding a node touches no other
    };

    std::shared_ptr<const Lists> lists_;
};

} // namespace smalti
