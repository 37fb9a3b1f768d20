#include "core/corpus/model/NodeList.h"

#include <algorithm>
#include <map>

namespace smalti {

NodeList::NodeList(std::vector<Node> nodes) {
    const auto together = std::make_shared<const std::vector<Node>>(std::move(nodes));
    Lists lists;
    for (const Node& node : *together) {
        lists.nodes.emplace_back(together, &node);
        lists.ids.push_back(node.id);
    }
    lists_ = std::make_shared<const Lists>(std::move(lists));
}

std::size_t NodeList::placeOf(NodeId id) const {
    const std::vector<NodeId>& all = lists_->ids;
    // Until nodes are removed, their ids count from 1.
    if (const auto place = static_cast<std::size_t>(toNumber(id)) - 1; place < all.size() && all[place] == id) {
        return place;
    }
    const auto found = std::ranges::lower_bound(all, id);
    return found != all.end() && *found == id ? found - all.begin() : all.size();
}

NodeList NodeList::changed(std::span<const NodeId> removed, std::span<const Node> put) const {
    std::map<NodeId, std::shared_ptr<const Node>> changes;
    for (const NodeId id : removed) {
        changes[id] = nullptr;
    }
    for (const Node& node : put) {
        changes[node.id] = std::make_shared<const Node>(node);
    }

    Lists lists;
    const auto add = [&](NodeId id, const std::shared_ptr<const Node>& node) {
        if (node) {
            lists.nodes.push_back(node);
            lists.ids.push_back(id);
        }
    };
    std::size_t place = 0;
    for (const auto& [id, node] : changes) {
        for (; place < size() && ids()[place] <= id; ++place) {
            add(ids()[place], ids()[place] < id ? lists_->nodes[place] : nullptr);
        }
        add(id, node);
    }
    for (; place < size(); ++place) {
        add(ids()[place], lists_->nodes[place]);
    }
    NodeList result;
    result.lists_ = std::make_shared<const Lists>(std::move(lists));
    return result;
}

bool NodeList::operator==(const NodeList& other) const {
    return std::equal(begin(), end(), other.begin(), other.end());
}

} // namespace smalti
