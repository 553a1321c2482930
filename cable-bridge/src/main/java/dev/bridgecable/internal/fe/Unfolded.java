package dev.bridgecable.internal.fe;

import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import java.util.stream.IntStream;

/** A symmetric model written out in space. Its nodes and members keep their numbers, and their images follow. */
public final class Unfolded {
    private final int[] nodeImages;
    private final int[] memberImages;
    private final Mesh mesh;

    /** A model that is in space already stays as it is. */
    public Unfolded(Mesh half) {
        MeshBuilder whole = new MeshBuilder(false);
        nodeImages = IntStream.range(0, half.nodes.size()).toArray();
        memberImages = IntStream.range(0, half.members.size()).toArray();
        half.nodes.forEach(node ->
                whole.nodes.add(new MeshNode(node.position(), node.turns(), node.carrier(), node.slide(), false)));
        half.members.forEach(
                member -> whole.members.add(new Member(member.group(), member.section(), member.element(), false)));
        whole.loads.addAll(half.loads);
        whole.ties.addAll(half.ties);
        whole.names.putAll(half.names);
        whole.offsets.putAll(half.offsets);
        whole.headings.putAll(half.headings);
        half.images.forEach((node, image) -> nodeImages[node] = image);
        half.memberImages.forEach((member, image) -> memberImages[member] = image);
        whole.held.or(half.held);
        whole.absent.or(half.absent);
        for (int node = 0; node < nodeImages.length; node++) {
            if (half.nodes.get(node).twinned()) {
                addImage(half, node, whole);
            }
        }
        for (int number = 0; number < memberImages.length; number++) {
            Member member = half.members.get(number);
            if (member.twinned()) {
                Element element = member.element();
                memberImages[number] = whole.add(
                        member.group(), member.section(), element.mirrored(node(element.start()), node(element.end())));
                whole.absent.set(memberImages[number], !half.has(number));
            }
        }
        for (Mesh.Load load : half.loads) {
            if (half.nodes.get(load.node()).twinned()) {
                whole.load(new Mesh.Load(
                        node(load.node()),
                        load.force().mirrored(),
                        load.moment().mirrored().times(-1),
                        load.weight()));
            }
        }
        half.ties.stream()
                .filter(tie -> node(tie.node()) != tie.node() || node(tie.other()) != tie.other())
                .forEach(tie -> whole.tie(node(tie.node()), node(tie.other()), tie.freedom()));
        mesh = whole.build();
    }

    private void addImage(Mesh half, int number, MeshBuilder whole) {
        MeshNode node = half.nodes.get(number);
        Point at = node.position();
        Vector slide = node.slide();
        int image = whole.nodes.size();
        nodeImages[number] = image;
        whole.nodes.add(new MeshNode(
                new Point(at.x(), -at.y(), at.z()),
                node.turns(),
                node.isCarried() ? node(node.carrier()) : MeshNode.FREE,
                slide == null ? null : slide.mirrored(),
                false));
        Dof.ALL.stream().filter(freedom -> half.isHeld(number, freedom)).forEach(freedom -> whole.hold(image, freedom));
        if (half.offset(number) != 0) {
            whole.lock(image, half.offset(number));
        }
    }

    /** Returns the whole model, which is no longer held in its plane. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns a node's image, which is itself if it has no twin. */
    public int node(int node) {
        return node == Element.GROUND || node >= nodeImages.length ? node : nodeImages[node];
    }

    /** Returns a member's image, which is itself if it has no twin or was added since. */
    public int member(int member) {
        return member < memberImages.length ? memberImages[member] : member;
    }
}
