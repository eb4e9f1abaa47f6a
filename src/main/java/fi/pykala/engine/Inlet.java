package fi.pykala.engine;

import fi.pykala.facts.Fact;
import java.util.IdentityHashMap;
import org.drools.core.WorkingMemoryEntryPoint;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.PhreakPropagationContext;
import org.drools.core.common.PropagationContext;
import org.drools.core.reteoo.EntryPointNode;
import org.drools.core.reteoo.ObjectTypeConf;
import org.drools.core.rule.accessor.FactHandleFactory;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;

/**
 * Feeds facts to a session's network. A fact is never looked up, changed or deleted, so the store
 * in which a plain insert would also file it is passed by.
 */
final class Inlet {
  private static final int ROOM = 1000;

  private final StatefulKnowledgeSessionImpl session;
  private final WorkingMemoryEntryPoint entry;
  private final EntryPointNode network;
  private final FactHandleFactory handles;
  private final IdentityHashMap<Class<?>, ObjectTypeConf> types = new IdentityHashMap<>(8);
  private @Nullable Class<?> lastClass;
  private @Nullable ObjectTypeConf lastType;
  private boolean isWaiting;
  private int facts;

  Inlet(KieSession session) {
    this.session = (StatefulKnowledgeSessionImpl) session;
    entry = this.session.getDefaultEntryPoint();
    network = entry.getEntryPointNode();
    handles = entry.getHandleFactory();
  }

  void insert(Fact fact) {
    ObjectTypeConf type = typeOf(fact);
    InternalFactHandle handle = handles.newFactHandle(fact, type, session, entry);
    network.assertObject(
        handle,
        new PhreakPropagationContext(
            session.getNextPropagationIdCounter(),
            PropagationContext.Type.INSERTION,
            null,
            null,
            handle,
            entry.getEntryPoint()),
        type,
        session);
    isWaiting = true;
    facts++;
  }

  /** Whether it can take more scopes. Those that it has are done with, and match no others. */
  boolean hasRoom() {
    return facts < ROOM;
  }

  /** Empties the session, and gives it back to its pool. */
  void close() {
    session.dispose();
  }

  /** Fires the rules that match the facts inserted since the last time. */
  void fire() {
    if (isWaiting) {
      session.fireAllRules();
    }
    isWaiting = false;
  }

  private ObjectTypeConf typeOf(Fact fact) {
    ObjectTypeConf type = fact.getClass() == lastClass ? lastType : types.get(fact.getClass());
    if (type == null) {
      type =
          entry
              .getObjectTypeConfigurationRegistry()
              .getOrCreateObjectTypeConf(entry.getEntryPoint(), fact);
      types.put(fact.getClass(), type);
    }
    lastClass = fact.getClass();
    lastType = type;
    return type;
  }
}
